import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { blockKitFaults, textOf } from "../../support/block-kit.js";
import { startWorkspace } from "../../support/fake-slack.js";

let workspace;
beforeAll(async () => void (workspace = await startWorkspace("socket")));
afterAll(() => workspace.stop());

async function homeAfter(type, payload) {
  const published = (await workspace.callsTo("views.publish", 0)).length;
  await workspace.send(type, payload);
  return JSON.parse((await workspace.callsTo("views.publish", published + 1)).at(-1).view);
}

const choose = (user, action_id, value) =>
  homeAfter("interactive", {
    type: "block_actions",
    team: { id: "T1" },
    user: { id: user },
    actions: [{ type: "static_select", action_id, selected_option: { value } }],
  });
const chosen = (home) => home.blocks.flatMap(({ accessory }) => accessory?.initial_option.value ?? []);

describe("the Home tab", () => {
  it("is short, with the prices, the book's reach and examples", async () => {
    const event = { type: "app_home_opened", user: "USTAFF", tab: "home" };
    const home = await homeAfter("events_api", { type: "event_callback", team_id: "T1", event });
    expect(textOf(home)).toMatch(/Kyushu.*Okinawa.*Fuel prices are on record up to \d{4}-\d\d.*\/bill 30A/s);
    expect([blockKitFaults(home), chosen(home)]).toEqual([[], ["default", "default"]]);
    expect(textOf(home).length).toBeLessThan(1800);
  });

  it("keeps a user's area and language for that user alone, over a restart, and apart from the rates", async () => {
    const { version } = workspace.shell.json("fuel-adj status");
    await choose("UTOKYO", "default-area", "tokyo");
    const home = await choose("UTOKYO", "default-language", "ja");
    expect([chosen(home), textOf(home)]).toEqual([["tokyo", "ja"], expect.stringContaining("いつも使うエリア")]);

    const restarted = await startWorkspace("http", { NENCHO_DATA: workspace.shell.data });
    const said = async (text, user) => (await restarted.ask("/fuel-adj", text, user)).text;
    expect([await said("2026-01", "UTOKYO"), await said("2026-01 kansai en", "UTOKYO"), await said("2026-01")]).toEqual(
      [/東京/, /Kansai/, /Kyushu/].map((area) => expect.stringMatching(area)),
    );
    await restarted.stop();
    expect(workspace.shell.json("fuel-adj status")).toMatchObject({ version, changes: [] });
    expect(chosen(await choose("UTOKYO", "default-area", "default"))).toEqual(["default", "ja"]);
  });

  it("says when a choice cannot be read or saved", async () => {
    const users = join(workspace.shell.data, "slack", "users");
    mkdirSync(users, { recursive: true });
    writeFileSync(join(users, "ULATER.json"), '{"format":2}');
    expect(textOf(await workspace.ask("/fuel-adj", "2026-01", "ULATER"))).toContain("cannot be read");
    expect(textOf(await choose("ULATER", "default-area", "tokyo"))).toMatch(/^⚠ Your choice was not saved/);
  });
});
