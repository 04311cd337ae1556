import { describe, expect, it } from "vitest";
import { withPlans } from "../../../../core/book/book.js";
import { planChanges, planFileWarning } from "../../../../core/import/plans/plan-changes.js";
import { readPlanFile, writePlanFile } from "../../../../core/import/plans/plan-file.js";
import { catalogues } from "../../../../core/text/catalogue.js";
import { book } from "../imported.js";

const FILE = `# Our plans
- &night
  id: acme-night
  name: ナイトプラン
  area: kyushu
  from: 2026-04-01
  basic: { kind: per, per: 10A, rate: "300.00" }
  bands:
    - { id: night, when: [{ days: all, hours: 22-8 }], rate: 15.00 }
    - id: day
      rate: "28.00"
  fuel: area
`;

describe("a plan file", () => {
  it.each(["yaml", "json"])("of the built-in plans reads back unchanged from %s", (format) => {
    expect(readPlanFile(writePlanFile(book.plans, format))).toEqual(book.plans);
  });

  it("may repeat a version through an anchor, and have Windows' line ends", () => {
    const file = `${FILE}- { <<: *night, area: tokyo }\n`.replaceAll("\n", "\r\n");
    expect(readPlanFile(file).map(({ area, bands }) => [area, bands[0].rate])).toEqual([
      ["kyushu", "15"],
      ["tokyo", "15"],
    ]);
  });

  it.each([
    [FILE.replace('"28.00"', "28ドル"), "Line 11, plan “acme-night”, key “bands[2].rate”: “28ドル” is not"],
    [FILE.replace("fuel:", "fule:"), "Line 12, plan “acme-night”, key “fule”: is not a key"],
    [FILE.replace("  name: ナイトプラン\n", ""), "Line 3, plan “acme-night”, key “name”: is missing"],
    [FILE.replace('"300.00"', "1,30"), "Line 7, plan “acme-night”, key “basic.30”"],
    [`${FILE}  area: tokyo\n`, "Line 13, plan “acme-night”, key “area”: is there twice"],
    [FILE.replace("22-8 }]", "22-8 ]"), "Line 9, plan “acme-night”: this is not YAML"],
    [`${FILE}---\n${FILE}`, "Line 13"],
    [`${FILE}- *day`, "day"],
    ["id: acme", "Line 1: “{…}” is not a list"],
    ["# nothing", "no plans"],
    ["[".repeat(20_000), "not YAML"],
    [
      `- &a [x]\n${[..."bcdefghi"].map((name, index) => `- &${name} [${`*${"abcdefgh"[index]},`.repeat(9)}]\n`).join("")}`,
      "alias",
    ],
  ])("is refused whole, naming the place (%#)", (file, message) => {
    expect(() => readPlanFile(file)).toThrow(message);
  });

  it("names the line in JSON too", () => {
    const json = writePlanFile(readPlanFile(FILE), "json").replace('"kyushu"', '"kyoto"');
    expect(() => readPlanFile(json)).toThrow("Line 5, plan “acme-night”, key “area”");
  });
});

describe("importing plans", () => {
  const own = withPlans(book, readPlanFile(FILE));

  it("changes nothing for the same prices spelled otherwise", () => {
    expect(planChanges(own, readPlanFile(FILE.replace('"28.00"', "28"))).changes).toEqual([]);
  });

  it("shows what differs, and warns of a price far from the version before", () => {
    expect(planChanges(own, readPlanFile(FILE.replace("28.00", "29"))).changes).toMatchObject([
      { key: "acme-night kyushu 2026-04", differences: [{ key: "bands[2].rate", before: "28.00", after: "29" }] },
    ]);
    const { warnings } = planChanges(own, readPlanFile(FILE.replace("28.00", "280").replace("2026-04", "2027-04")));
    expect(warnings.map((warning) => planFileWarning(warning)(catalogues.en))).toEqual([
      expect.stringContaining("from 28.00 to 280"),
    ]);
  });
});
