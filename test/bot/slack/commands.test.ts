import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { blockKitFaults, textOf } from "../../support/block-kit.js";
import { startWorkspace } from "../../support/fake-slack.js";
import { WORKED_EXAMPLES } from "../../support/published.js";

function submission(form, fields) {
  const values = {
    area: { "area:choice": { selected_option: { value: fields.area ?? "kyushu" } } },
    debit: { debit: { selected_options: fields.debit ? [{ value: "debit" }] : [] } },
    ...Object.fromEntries(["contract", "kwh", "month"].map((id) => [id, { [id]: { value: fields[id] ?? null } }])),
  };
  return { type: "view_submission", team: { id: "T1" }, user: { id: "USTAFF" }, view: { ...form, state: { values } } };
}

describe.each(["http", "socket"] as const)("Slack over %s", (transport) => {
  let workspace;
  beforeAll(async () => void (workspace = await startWorkspace(transport)));
  afterAll(() => workspace.stop());

  it.each(WORKED_EXAMPLES)(
    "answers $command $text privately in the ack, with $shown first",
    async ({ command, text, shown }) => {
      const ack = await workspace.ask(command, text);
      expect([ack.response_type, textOf(ack.blocks[0]), blockKitFaults(ack)]).toEqual(["ephemeral", shown, []]);
    },
  );

  it("posts to the channel with share, but never an error", async () => {
    const acks = [await workspace.ask("/fuel-adj", "2026-01 share"), await workspace.ask("/fuel-adj", "2099-01 share")];
    expect(acks.map((ack) => ack.response_type)).toEqual(["in_channel", "ephemeral"]);
  });

  it.each(["<!channel>", "&lt;!channel&gt;"])("keeps %s as text", async (typed) => {
    const ack = await workspace.ask("/bill", `${typed}&amp;`);
    expect(ack.text).toContain("&lt;!channel&gt;&amp;");
    expect([ack.blocks[1].text.type, textOf(ack.blocks[1]), blockKitFaults(ack)]).toEqual([
      "plain_text",
      expect.stringContaining("<!channel>&"),
      [],
    ]);
  });

  it("sends a trend's chart and table once its answer has arrived, and logs why Slack refuses one", async () => {
    workspace.slack.faults.set("data_visualization", [400]);
    const { ack, responses } = await workspace.command("/fuel-adj", "2022-02..2023-01");
    const [answer, ...further] = await responses(3);
    const [chart, table] = further.map(({ blocks }) => blocks[0]);
    expect([ack?.blocks, textOf(answer)]).toEqual([
      undefined,
      expect.stringMatching(/2022-02: about \+0\.88.*2023-01: \+1\.86/s),
    ]);
    expect(chart.chart.series.map(({ data }) => data[0])).toEqual(
      [0.88, 0.89, 1.86].map((value) => ({ label: "2022-02*", value })),
    );
    expect(table.rows).toHaveLength(13);
    await workspace.server.printed(/refused a data_visualization message: 400 invalid_blocks/);
  });

  it("gives a trend in the ack, without a chart, where it cannot be posted", async () => {
    workspace.slack.faults.set("header", ["drop"]);
    const { ack, responses } = await workspace.command("/fuel-adj", "2022-02..2023-01");
    await workspace.ask("/fuel-adj", "2026-01");
    expect([textOf(ack), (await responses()).length]).toEqual([expect.stringContaining("2023-01: +1.86"), 1]);
  });

  it("has buttons for the months either side, comparisons and sharing", async () => {
    const ack = await workspace.ask("/bill", "260kWh 四国 2017-05");
    const [previous, compared, shared] = await Promise.all(
      ["previous", "vs-month", "share"].map((id) => workspace.press(ack, id)),
    );
    expect(previous).toMatchObject({
      text: expect.stringMatching(/^6,541円/),
      response_type: "ephemeral",
      replace_original: true,
    });
    expect(compared.text).toMatch(/^\+169円/);
    expect((await workspace.press(ack, "vs-year")).text).not.toBe(compared.text);
    expect(shared).toMatchObject({ text: ack.text, response_type: "in_channel", replace_original: false });
    expect(await workspace.press(shared, "next")).toMatchObject({
      response_type: "ephemeral",
      replace_original: false,
    });
  });

  it("opens a form for /bill alone, with errors at their fields, and answers it", async () => {
    const { responses } = await workspace.command("/bill", "");
    const form = JSON.parse((await workspace.callsTo("views.open")).at(-1).view);
    const submit = (fields) => workspace.send("interactive", submission(form, fields));
    expect([form.blocks.map((block) => block.block_id), blockKitFaults(form)]).toEqual([
      ["paste", "area", "plan", "contract", "kwh", "month", "prices", "debit", "copy"],
      [],
    ]);
    expect(Object.keys((await submit({ contract: "35A", kwh: "many", month: "2026-01" })).errors)).toEqual([
      "contract",
      "kwh",
    ]);
    expect((await submit({ contract: "30", kwh: "250", month: "2099-01" })).errors).toEqual({
      month: expect.stringContaining("not on record"),
    });
    const { view } = await submit({ contract: "３０Ａ", kwh: "250", month: "R8.1" });
    expect([textOf(view.blocks[0]), blockKitFaults(view)]).toEqual(["7,521 yen", []]);
    expect((await responses())[0].text).toMatch(/^7,521 yen/);
  });

  it("keeps every answer of a form in the chosen conversation, and never overuses the command's address", async () => {
    const opened = (await workspace.callsTo("views.open")).length;
    const { responses } = await workspace.command("/bill", "");
    const form = JSON.parse((await workspace.callsTo("views.open", opened + 1)).at(-1).view);
    const filled = submission(form, { contract: "30", kwh: "250", month: "2026-01" });
    const saysNoCopy = [];
    for (let count = 0; count < 6; count++)
      saysNoCopy.push(textOf((await workspace.send("interactive", filled)).view).includes("no more copies"));
    await workspace.send("interactive", {
      ...filled,
      response_urls: [{ response_url: `${workspace.slack.url}/fresh` }],
    });
    expect((await workspace.callsTo("/fresh"))[0]).toMatchObject({ response_type: "ephemeral" });
    expect([saysNoCopy.indexOf(true), (await responses(5)).length]).toEqual([5, 5]);
  });

  it("gives the help where the form cannot be opened", async () => {
    workspace.slack.faults.set("views.open", 429);
    const { responses } = await workspace.command("/bill", "");
    expect((await responses())[0].text).toMatch(/^How to ask/);
  });

  it("lets only an admin set a month, checks again at the click, and takes it back", async () => {
    const words = "set 2030-01 crude=70000 lng=85000 coal=19000";
    const priced = async () => (await workspace.ask("/fuel-adj", "2030-01")).text;
    expect((await workspace.ask("/fuel-adj", words)).text).toContain("Only an admin");
    const preview = await workspace.ask("/fuel-adj", `${words} share`, "UADMIN");
    expect([preview.response_type, textOf(preview)]).toEqual([
      "ephemeral",
      expect.stringMatching(/Warning.*36,600.*\+1\.25/s),
    ]);
    expect((await workspace.press(preview, "confirm")).text).toContain("Only an admin");
    expect((await workspace.press(preview, "cancel", { user: "UADMIN" })).text).toMatch(/^Cancelled/);
    expect(await priced()).toMatch(/^Not on record/);

    expect((await workspace.press(preview, "confirm", { user: "UADMIN" })).text).toMatch(/^Saved 2030-01/);
    expect((await workspace.press(preview, "confirm", { user: "UADMIN" })).text).toMatch(/^Already done/);
    expect(await priced()).toMatch(/^\+1\.25/);
    expect(textOf(await workspace.ask("/fuel-adj", "status"))).toContain("uadmin (UADMIN)");

    const stale = await workspace.ask("/fuel-adj", "undo", "UADMIN");
    workspace.shell.run(`fuel-adj ${words.replace("2030-01", "2030-02")} --yes`);
    expect((await workspace.press(stale, "confirm", { user: "UADMIN" })).text).toMatch(/^Nothing was saved/);
    workspace.shell.run("fuel-adj undo --yes");
    expect((await workspace.press(stale, "confirm", { user: "UADMIN" })).text).toContain("taken back");
    expect(await priced()).toMatch(/^Not on record/);
  });
});

describe("another server, with other settings", () => {
  it("answers an earlier server's buttons, and goes by its own command names", async () => {
    const first = await startWorkspace("http");
    const ack = await first.ask("/bill", "30A 250kWh 2026-01");
    await first.stop();
    const second = await startWorkspace("http", {
      NENCHO_AREA: "tokyo",
      NENCHO_LANG: "ja",
      NENCHO_BILL_COMMAND: "denki",
    });
    expect((await second.press(ack, "previous")).text).toMatch(/^7,454 yen/);
    expect(textOf(await second.ask("/denki", "x"))).toMatch(/読み取れません.*\/denki 30A/s);
    expect((await second.ask("/bill", "30A")).text).toContain("/denki");
    await second.stop();
  });
});
