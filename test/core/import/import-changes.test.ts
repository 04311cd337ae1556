import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { ask } from "../../support/ask.js";
import { book, imported } from "./imported.js";

const CLEAN = "month,crude,lng,coal\n2026-12,110000,107000,24000\n";
const JAPANESE = "請求月,原油,LNG,石炭\r\n2026-12,110000,107000,24000\r\n";
const SHIFT_JIS_HEADER = Buffer.from("90bf8b818c8e2c8cb496fb2c4c4e472c90ce9259", "hex");

describe("a file as Excel in Japan saves it", () => {
  it.each([
    ["Japanese headers", JAPANESE],
    ["Shift_JIS", Buffer.concat([SHIFT_JIS_HEADER, Buffer.from("\r\n2026-12,110000,107000,24000\r\n")])],
    ["UTF-8 with a BOM", `\ufeff${JAPANESE}`],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${JAPANESE.replaceAll(",", "\t")}`, "utf16le")],
    ["big-endian UTF-16 without a BOM", Buffer.from(JAPANESE, "utf16le").swap16()],
    ["semicolons", CLEAN.replaceAll(",", ";")],
    ["a title and empty rows", `燃料価格, 2026年度,,\n,,,\n${CLEAN.replace("\n", "\n\n")},,,\n`],
    [
      "units, remarks and another order",
      "石炭(円/t),ＬＮＧ（円/t）,備考,原油 (円/kl),年月\n24000,107000,速報,110000,2026-12",
    ],
    ["quoted thousands", 'month,crude,lng,coal\n2026-12,"110,000"," ¥107,000 ","24,000.00"'],
    ["full-width digits", "month,crude,lng,coal\n２０２６－１２,１１００００,１０７，０００,２４０００"],
    ...["令和8年12月", "R8.12", "2026/12/1", "2026/12/1 0:00", "Dec-26", "46357"].map((month) => [
      month,
      CLEAN.replace("2026-12", month),
    ]),
  ])("reads the same with %s", (_, file) => {
    expect(imported(file).rows).toEqual({
      "fuel-prices": [{ month: "2026-12", crude: "110000", lng: "107000", coal: "24000" }],
    });
  });
});

describe("a bad file", () => {
  it.each([
    [`${CLEAN}2027-01,110000,,24000`, "Row 3, column “lng”: is empty"],
    [`title\n\n${JAPANESE}2027-01,110000,10700O,24000`, "Row 5, column “LNG”: “10700O”"],
    [`${CLEAN}1/2/2027,110000,107000,24000`, "Row 3, column “month”"],
    [`${CLEAN}1月,110000,107000,24000`, "Row 3, column “month”"],
    [`${CLEAN}2027.1,110000,107000,24000`, "Row 3, column “month”"],
    [`${CLEAN}2027-01,110,000,107,000,24,000`, "Row 3: “000” stands under no header"],
    [`${CLEAN}2026/12,110000,107000,24001`, "Row 3: 2026-12 is there twice"],
    [`${CLEAN}2027-01,"110000,107000,24000`, "Row 3: a quotation mark"],
    ["month,crude,lng,cole\n2026-12,110000,107000,24000", "Row 1, column “cole”"],
    ["area,from,cap\nkyushu,2026-12,50000", "schemes and island"],
    ["month,crude,lng,coal\n", "no rows"],
    ["", "No header"],
    [`month${",low".repeat(1000)}`, "1,000 columns"],
    [Buffer.from([0x81, 0x20, 0xff, 0x41]), "not text in UTF-8"],
    [CLEAN + "\n".repeat(100_000), "100,000 rows"],
  ])("is refused whole (%#)", (file, message) => {
    expect(() => imported(file)).toThrow(message);
  });
});

describe("importing", () => {
  it("corrects one column and keeps the others", () => {
    const { rows, changes } = imported("エリア,プラン,開始,最低月額料金\n九州,従量電灯B,2024/4/1,335.34");
    expect(changes).toMatchObject([
      { table: "tariffs", columns: ["min_monthly", "unverified", "source"], row: { unverified: "" } },
    ]);
    expect(ask("/bill 10A 0kWh 2026-01", { book: withRows(book, rows) })).toMatchObject({ total: "280" });
  });

  it("adds national subsidies and surcharges without an area", () => {
    const subsidies = imported("請求月;低圧;高圧\n2027-04;1,50;0,80").rows;
    const surcharges = imported("kind,from,to,yen_per_kwh\n再エネ,2027-05,2028-04,4.5").rows;
    expect(subsidies.subsidies).toMatchObject([{ area: "all", low: "1.50", high: "0.80" }]);
    expect(surcharges.surcharges).toMatchObject([{ kind: "renewable", area: "all", yen_per_kwh: "4.5" }]);
  });

  it("makes an estimated month exact only from all three prices", () => {
    const estimatedAfter = (file) => ask("/fuel-adj 2026-04", { book: withRows(book, imported(file).rows) }).estimated;
    expect(
      ["month,crude,lng,coal\n2026-04,67000,86000,19000", "month,coal\n2026-04,19000"].map(estimatedAfter),
    ).toEqual([false, true]);
  });

  it("warns of a price far from the month before", () => {
    expect(imported(CLEAN.replace("24000", "2400")).warnings).toHaveLength(1);
  });
});
