import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { blockKitFaults, buttonsOf, textOf } from "../../support/block-kit.js";
import { releasedButton, startWorkspace } from "../../support/fake-slack.js";

let workspace;
beforeAll(async () => void (workspace = await startWorkspace("http", { NENCHO_ADMINS: "UADMIN,UOTHER" })));
afterAll(() => workspace.stop());

const set = (month, crude = 70000) => `set ${month} crude=${crude} lng=85000 coal=19000`;
const preview = (words, user = "UADMIN") => workspace.ask("/fuel-adj", words, user);
const press = (message, id = "confirm", user = "UADMIN") => workspace.press(message, id, { user });
const saveAsColleague = async (words) => press(await preview(words, "UOTHER"), "confirm", "UOTHER");
const crudeOf = async (month) => /[78]0,000/.exec(textOf(await preview(month)))?.[0];

describe("Save", () => {
  it("does not replace a colleague's prices unseen, but previews again", async () => {
    const stale = await preview(set("2030-01"));
    await saveAsColleague(set("2030-01", 80000));
    const renewed = await press(stale);
    expect([textOf(renewed), blockKitFaults(renewed), await crudeOf("2030-01")]).toEqual([
      expect.stringMatching(/^Nothing was saved.*no longer those you previewed.*replaces.*80,000/s),
      [],
      "80,000",
    ]);
    expect([(await press(renewed)).text, await crudeOf("2030-01")]).toEqual([
      expect.stringMatching(/^Saved/),
      "70,000",
    ]);
  });

  it("pressed again, says that it is done, and does not save over what came after", async () => {
    const first = await preview(set("2030-02"));
    await press(first);
    await saveAsColleague(set("2030-02", 80000));
    expect(textOf(await press(first))).toMatch(/^Already done.*changed again since.*uadmin/s);
    expect(await crudeOf("2030-02")).toBe("80,000");
  });

  it("followed by Cancel, is not reported as cancelled", async () => {
    const message = await preview(set("2030-03"));
    await press(message);
    expect(textOf(await press(message, "cancel"))).toMatch(/^Already done.*confirmed before Cancel.*set 2030-03/s);
  });
});

it("a doubled undo takes one change back, and says so", async () => {
  await saveAsColleague(set("2030-04"));
  await saveAsColleague(set("2030-05"));
  const message = await preview("undo");
  const answers = await Promise.all([press(message), press(message)]);
  expect(answers.map(({ blocks }) => textOf(blocks[0])).sort()).toEqual(["Already done", "The change is taken back"]);
  expect([await crudeOf("2030-04"), await crudeOf("2030-05")]).toEqual(["70,000", undefined]);
});

it("Revert brings a built-in row back, once", async () => {
  await saveAsColleague(set("2026-01"));
  const message = await preview("revert fuel-prices 2026-01");
  expect([textOf(buttonsOf(message)[0]), (await press(message)).text, (await press(message)).text]).toEqual([
    "Revert",
    expect.not.stringMatching(/^(Already|Nothing)/),
    expect.stringMatching(/^Already done/),
  ]);
  expect((await preview("2026-01")).text).toMatch(/^\+1\.06/);
});

describe("a button of release 0.1.0, which has no version,", () => {
  const oldSave = (words) => releasedButton("confirm", `fuel|${words} kyushu en|${words}`);

  it("saves a month that is not on record, once", async () => {
    expect((await press(oldSave(set("2030-06")))).text).toMatch(/^Saved 2030-06/);
    expect((await press(oldSave(set("2030-06")))).text).toContain("already on record");
  });

  it("previews again where it would replace a row", async () => {
    await saveAsColleague(set("2030-07", 80000));
    expect(textOf(await press(oldSave(set("2030-07"))))).toMatch(/^Nothing was saved.*replaces.*80,000/s);
    expect(await crudeOf("2030-07")).toBe("80,000");
  });

  it("takes back the change that it names, once", async () => {
    await saveAsColleague(set("2030-08"));
    const [number] = /#\d+/.exec(textOf(await preview("undo")))!;
    const oldUndo = releasedButton("confirm", `fuel|undo en|undo ${number}`);
    expect([(await press(oldUndo)).text, (await press(oldUndo)).text]).toEqual([
      expect.stringContaining("taken back"),
      expect.stringMatching(/^Already done/),
    ]);
  });

  it("cancels without claiming that nothing was saved", async () => {
    expect((await press(releasedButton("cancel", "fuel| en"), "cancel")).text).toContain("that change stands");
  });
});
