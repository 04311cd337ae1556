import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { RESAVED } from "../../support/resaved.js";
import { outcomeOf } from "./imported.js";

const bytesOf = (name: string) => readFileSync(`test/fixtures/import/${name}`);
const stores = (rows: string[], notes: unknown[] = []) => ({ rows, notes, warnings: [] });
const refused = (pattern: RegExp) => ({ refusal: expect.stringMatching(pattern) });
const TOKYO = (...prices: string[]) => stores(prices.map((price) => `tokyo low ${price}`));

const SAMPLES: [string, object][] = [
  [
    "false-left-out.csv",
    stores(
      [
        "tohoku low 2030-04 price=-1.55",
        "tohoku low 2030-03 price=-1.2",
        "tohoku high 2030-04 price=-1.4",
        "tohoku high 2030-03 price=-1.1",
      ],
      ["Left out: “差額”."],
    ),
  ],
  [
    "fuel-table-extra-columns.csv",
    { rows: ["2027-02 crude=104000 lng=121000 coal=23100"], notes: ["Left out: “算定期間”, “平均燃料価格”."] },
  ],
  ["note-subsidy.csv", stores(["tokyo low 2027-02 net=-9.5"], ["Left out: “備考”."])],
  [
    "notice-headers.csv",
    stores(["chubu low 2030-03 price=-4.1", "chubu low 2030-02 price=-4.35"], ["Left out: “2月分との差”."]),
  ],
  ["other-retailer-as-area.csv", refused(/“ミホンでんき”.*--plan/)],
  ["tax-note-ignored.csv", refused(/“税抜”/)],
  ["uncapped-as-regulated.csv", refused(/“上限なし”.*--plan/)],
  [
    "year-in-corner.csv",
    stores(["kyushu low 2029-04 price=1.41", "kyushu low 2029-05 price=1.52", "kyushu low 2030-01 price=1.63"]),
  ],
  ["year-not-carried.csv", TOKYO("2029-11 price=-9.1", "2029-12 price=-9.2", "2030-01 price=-9.3")],
];

describe("a sample file to import", () => {
  it.each([
    ...SAMPLES,
    ["minus-in-number-format.xlsx", TOKYO("2030-01 price=-9.1", "2030-02 price=-8.85")],
    ["october-as-number.xlsx", TOKYO("2029-09 price=-9.1", "2029-10 price=-9.2", "2029-11 price=-9.3")],
  ])("gives its result: %s", async (name, expected) => {
    expect(await outcomeOf(bytesOf(name))).toMatchObject(expected);
  });

  it.each(RESAVED)("gives the same when it is saved %s", async (_, resave) => {
    for (const [name] of SAMPLES) {
      const [original, resaved] = await Promise.all(
        [bytesOf(name), resave(bytesOf(name).toString())].map((bytes) => outcomeOf(bytes)),
      );
      expect([name, resaved.rows, resaved.refusal]).toEqual([name, original.rows, original.refusal]);
    }
  });
});
