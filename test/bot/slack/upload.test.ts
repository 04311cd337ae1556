import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { withFieldAdvice } from "../../../bot/slack/upload/field-advice.js";
import { fileOriginOf } from "../../../bot/slack/upload/file-host.js";
import { importText } from "../../../core/import/text.js";
import { blockKitFaults, buttonsOf, textOf } from "../../support/block-kit.js";
import { until } from "../../support/cli.js";
import { SECRETS, startFakeSlack, startWorkspace } from "../../support/fake-slack.js";
import { uploader } from "./uploader.js";

let workspace, admin;
beforeAll(async () => {
  workspace = await startWorkspace("http", { NENCHO_ADMINS: "UADMIN,UOTHER" });
  admin = uploader(workspace);
});
afterAll(() => workspace.stop());

const prices = (month, crude = 70000) => `month,crude,lng,coal\n${month},${crude},85000,19000\n`;
const crudeOf = async (month) => /[78]0,000/.exec(textOf(await workspace.ask("/fuel-adj", month)))?.[0];
const fetchesOf = ({ url_private_download: url }) => workspace.slack.calls.filter(({ path }) => url.endsWith(path));

it("previews a file, saves it once, and undoes it", async () => {
  const file = admin.file("prices.csv", prices("2030-01"));
  const preview = await admin.preview([file]);
  expect([blockKitFaults(await admin.openForm()), blockKitFaults(preview)]).toEqual([[], []]);
  expect(textOf(preview)).toMatch(/^Would add 1.*Nothing is saved yet.*2030-01: new.*crude 70000/s);
  expect([preview.submit.text, await crudeOf("2030-01")]).toEqual(["Save", undefined]);
  expect(fetchesOf(file)).toMatchObject([{ authorization: `Bearer ${SECRETS.bot}` }]);

  expect(textOf(await admin.save(preview))).toMatch(/^Added 1/);
  expect(textOf(await admin.save(preview))).toMatch(/^Added 1/);
  expect(await crudeOf("2030-01")).toBe("70,000");

  const undo = await workspace.ask("/fuel-adj", "undo", "UADMIN");
  expect(textOf(undo)).toMatch(/#1 .*uadmin.*import prices.csv/);
  await workspace.press(undo, "confirm", { user: "UADMIN" });
  expect(await crudeOf("2030-01")).toBeUndefined();
});

describe("Save", () => {
  it("stores what was shown, though the file has changed since", async () => {
    const file = admin.file("prices.csv", prices("2030-02"));
    const preview = await admin.preview([file]);
    workspace.slack.files.set(new URL(file.url_private_download).pathname, prices("2030-02", 80000));
    await admin.save(preview);
    expect(await crudeOf("2030-02")).toBe("70,000");
  });

  it("stores nothing over a change that came after the preview", async () => {
    const stale = await admin.preview([admin.file("a.csv", prices("2030-03"))]);
    await admin.save(await admin.preview([admin.file("a.csv", prices("2030-03", 80000))]));
    expect(textOf(await admin.save(stale))).toMatch(/^Nothing was saved.*changed since/s);
    expect(await crudeOf("2030-03")).toBe("80,000");
  });

  it.each(["USTAFF", "UOTHER"])("stores nothing for %s, who did not see the preview", async (user) => {
    const preview = await admin.preview([admin.file("a.csv", prices("2030-04"))]);
    expect(textOf(await uploader(workspace, user).save(preview))).toMatch(/^Nothing was saved/);
    expect(await crudeOf("2030-04")).toBeUndefined();
  });

  it("has the warning above it where the file is in doubt", async () => {
    const preview = await admin.preview([
      admin.file("a.csv", "ほげほげ特約の燃料費調整単価\n月分,燃料費調整単価\n2026-01,1.00\n"),
    ]);
    expect([preview.submit.text, textOf(preview)]).toEqual([
      "Save anyway",
      expect.stringMatching(/not accounted for.*ほげほげ/s),
    ]);
  });
});

it("shows every row of a long file, over pages", async () => {
  const months = Array.from(
    { length: 600 },
    (_, index) => `${2031 + Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, "0")}`,
  );
  const rows = months.map((month) => `${month},70000,85000,19000`);
  const pages = [await admin.preview([admin.file("long.csv", ["month,crude,lng,coal", ...rows].join("\n"))])];
  for (let next; (next = buttonsOf(pages.at(-1)).find(({ action_id }) => action_id.endsWith("next")));) {
    const id = `V-page-${pages.length}`;
    await workspace.send("interactive", {
      type: "block_actions",
      team: { id: "T1" },
      user: { id: "UADMIN" },
      view: { ...pages.at(-1), id },
      actions: [next],
    });
    pages.push(
      JSON.parse((await until(() => workspace.slack.calls.find(({ body }) => body.view_id === id))).body.view),
    );
  }
  expect(pages.length).toBeGreaterThan(1);
  expect(pages.flatMap(blockKitFaults)).toEqual([]);
  expect(
    pages
      .map(textOf)
      .join("\n")
      .match(/\d{4}-\d\d(?=: new)/g),
  ).toEqual(months);
});

describe("the fields", () => {
  const own = "いつ,いくら\n2026-01,-1.00\n";

  it("are named where the terminal would name a flag", async () => {
    const refused = await admin.preview([admin.file("a.csv", own)], {}, "取込 ja");
    expect([refused.submit, textOf(refused)]).toEqual([undefined, expect.stringContaining("「列の対応」欄")]);
    expect(textOf(refused)).not.toMatch(/--|nencho/);
  });

  it("say what the flags say", async () => {
    const fields = {
      columns: "請求月=いつ,燃料費調整単価=いくら",
      area: "tokyo",
      supply: "high",
      table: "unit-prices",
    };
    expect(textOf(await admin.preview([admin.file("a.csv", own)], fields))).toMatch(
      /tokyo.*high.*2026-01: new.*-1\.00/,
    );
  });

  it("show their own faults", async () => {
    const { errors } = await admin.send([admin.file("a.csv", own)], { columns: "month", replace: "soon" });
    expect(errors).toEqual({
      columns: expect.stringMatching(/^The field “Columns” cannot read/),
      replace: expect.stringContaining("soon"),
    });
  });

  it.each(["en", "ja"] as const)("cover every flag in the importer's texts (%s)", (language) => {
    const sources = Object.values(importText[language]).flatMap((text) =>
      typeof text === "object" ? Object.values(text) : String(text),
    );
    expect(sources.map((text) => withFieldAdvice(text, language)).filter((text) => /--[a-z]/.test(text))).toEqual([]);
  });
});

describe("before any download", () => {
  it("refuses a user who is no admin, at the command and at the form", async () => {
    const file = admin.file("a.csv", prices("2030-05"));
    expect(textOf(await workspace.ask("/fuel-adj", "import"))).toContain("Only an admin");
    expect((await uploader(workspace, "USTAFF").send([file])).errors.files).toContain("Only an admin");
    expect(fetchesOf(file)).toEqual([]);
  });

  it("refuses a file that is too large", async () => {
    const file = admin.file("big.csv", prices("2030-05"), { size: 5 * 1024 * 1024 + 1 });
    expect([(await admin.send([file])).errors.files, fetchesOf(file)]).toEqual([expect.stringContaining("5 MB"), []]);
  });

  it("answers Slack", async () => {
    let held;
    const ack = await admin.send([admin.file("slow.csv", (response) => (held = response))]);
    expect(textOf(ack.view)).toBe("Reading the file…");
    (await until(() => held)).end(prices("2030-05"));
    expect(textOf(await admin.previewAfter(ack))).toMatch(/^Would add 1/);
  });
});

describe("the download", () => {
  const redirectTo = (location) => (response) => response.writeHead(302, { location }).end();

  it("sends nothing to another host, at once or after a redirect", async () => {
    const other = await startFakeSlack();
    const { errors } = await admin.send([{ name: "a.csv", size: 1, url_private_download: `${other.url}/a.csv` }]);
    const redirected = await admin.preview([admin.file("a.csv", redirectTo(`${other.url}/a.csv`))]);
    other.close();
    expect([errors.files, textOf(redirected), other.calls]).toEqual([
      expect.stringContaining("Slack's own file host"),
      expect.stringContaining("could not be fetched"),
      [],
    ]);
  });

  it("follows a redirect within the file host", async () => {
    const moved = admin.file("a.csv", prices("2030-06"));
    expect(textOf(await admin.preview([admin.file("a.csv", redirectTo(moved.url_private_download))]))).toMatch(
      /^Would add 1/,
    );
  });

  it("stops at the limit, whatever size was stated", async () => {
    const preview = await admin.preview([admin.file("a.csv", Buffer.alloc(6 * 1024 * 1024, "a"), { size: 10 })]);
    expect([preview.submit, textOf(preview)]).toEqual([undefined, expect.stringContaining("5 MB")]);
  });

  it.each([
    [undefined, "https://files.slack.com"],
    ["https://slack-gov.com/api/", "https://files.slack-gov.com"],
    ["http://127.0.0.1:1/api/", "http://127.0.0.1:1"],
  ])("with the API at %s, trusts %s", (api, origin) => expect(fileOriginOf(api)).toBe(origin));
});

describe("an install without files:read is told to add it", () => {
  it("when Slack refuses the form", async () => {
    workspace.slack.faults.set("views.open", ["missing_scope"]);
    const [message] = await (await workspace.command("/fuel-adj", "import", "UADMIN")).responses();
    expect([message.response_type, textOf(message)]).toEqual(["ephemeral", expect.stringContaining("files:read")]);
  });

  it("when Slack sends its sign-in page for the file", async () => {
    const signIn = (response) => response.writeHead(200, { "content-type": "text/html" }).end("<html>");
    expect(textOf(await admin.preview([admin.file("a.csv", signIn)]))).toContain("files:read");
  });
});
