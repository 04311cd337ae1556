import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Preferences } from "../../../bot/slack/preferences.js";
import { tempFolder } from "../../support/cli.js";

function fromFixture() {
  const folder = tempFolder();
  cpSync("test/fixtures/users-format-1", folder, { recursive: true });
  const warnings = [];
  const open = () => new Preferences(folder, { warn: (line) => warnings.push(line) });
  return { open, warnings, users: join(folder, "slack", "users") };
}

describe("users' defaults", () => {
  it("open in format 1", () => {
    const preferences = fromFixture().open();
    expect(["UBOTH", "UAREA", "UNEW"].map((id) => preferences.of(id))).toEqual([
      { area: "tokyo", language: "ja" },
      { area: "kansai" },
      {},
    ]);
  });

  it("change one at a time, and can go back to the workspace's", () => {
    const { open } = fromFixture();
    open().change("UAREA", { language: "en" });
    open().change("UBOTH", { area: undefined });
    expect([open().of("UAREA"), open().of("UBOTH")]).toEqual([{ area: "kansai", language: "en" }, { language: "ja" }]);
  });

  it.each(["", '{"format":1,"area":"tok', '{"format":1,"area":"mars"}', "null"])(
    "report %j once, and replace it",
    (text) => {
      const { open, users, warnings } = fromFixture();
      writeFileSync(join(users, "UBOTH.json"), text);
      const preferences = open();
      expect(preferences.of("UBOTH")).toEqual({ unreadable: "damaged" });
      preferences.change("UBOTH", { area: "chubu" });
      expect([preferences.of("UBOTH"), warnings]).toEqual([{ area: "chubu" }, [expect.stringContaining("UBOTH.json")]]);
    },
  );

  it("leave a newer format alone", () => {
    const { open, users } = fromFixture();
    writeFileSync(join(users, "UBOTH.json"), '{"format":2}');
    expect(() => open().change("UBOTH", { area: "chubu" })).toThrow("newer format");
    expect(readFileSync(join(users, "UBOTH.json"), "utf8")).toBe('{"format":2}');
  });

  it("refuse what is no member id or no area", () => {
    const { open, users } = fromFixture();
    expect(() => open().change("../U1", { area: "chubu" })).toThrow("not a member id");
    expect(() => open().change("U1", { area: "mars" })).toThrow("not saved");
    expect(readdirSync(users)).toEqual(["UAREA.json", "UBOTH.json"]);
  });
});
