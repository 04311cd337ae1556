import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { TABLE_NAMES } from "../../../core/book/tables.js";
import { decodeText } from "../../../core/import/file/decode.js";
import { readDelimited } from "../../../core/import/file/delimited.js";
import { exportTable } from "../../../core/import/export.js";
import { importChanges, isImportHeader } from "../../../core/import/import-changes.js";
import { ask, bookThrough } from "../../support/ask.js";

const book = bookThrough("2026-11");

function plan(file: string | Buffer, options = {}, onto = book) {
  return importChanges(onto, [readDelimited(decodeText(Buffer.from(file)), isImportHeader, 100_000)], options);
}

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
    expect(plan(file).rows).toEqual({
      "fuel-prices": [
        {
          month: "2026-12",
          crude: "110000",
          lng: "107000",
          coal: "24000",
          evidence: "published",
          tolerance: "0",
          confirmed_areas: "",
          source: expect.any(String),
        },
      ],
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
    [Buffer.from([0x81, 0x20, 0xff, 0x41]), "not text in UTF-8"],
    [CLEAN + "\n".repeat(100_000), "100,000 rows"],
  ])("is refused whole (%#)", (file, message) => {
    expect(() => plan(file)).toThrow(message);
  });
});

describe("importing", () => {
  it("corrects one column and keeps the others", () => {
    const { rows, changes } = plan("エリア,プラン,開始,最低月額料金\n九州,従量電灯B,2024/4/1,335.34");
    expect(changes).toMatchObject([{ table: "tariffs", columns: ["min_monthly", "unverified", "source"] }]);
    expect(ask("/bill 10A 0kWh 2026-01", { book: withRows(book, rows) })).toMatchObject({
      total: "280",
      estimated: false,
    });
  });

  it("adds national subsidies and surcharges without an area", () => {
    const subsidies = plan("請求月;低圧;高圧\n2027-04;1,50;0,80").rows;
    const surcharges = plan("kind,from,to,yen_per_kwh\n再エネ,2027-05,2028-04,4.5").rows;
    expect(subsidies.subsidies).toMatchObject([{ area: "all", low: "1.50", high: "0.80" }]);
    expect(surcharges.surcharges).toMatchObject([{ kind: "renewable", area: "all", yen_per_kwh: "4.5" }]);
  });

  it("makes an estimated month exact only from all three prices", () => {
    const estimatedAfter = (file) => ask("/fuel-adj 2026-04", { book: withRows(book, plan(file).rows) }).estimated;
    expect(
      ["month,crude,lng,coal\n2026-04,67000,86000,19000", "month,coal\n2026-04,19000"].map(estimatedAfter),
    ).toEqual([false, true]);
  });

  it("warns of a price far from the month before", () => {
    expect(plan(CLEAN.replace("24000", "2400")).warnings).toHaveLength(1);
  });
});

describe("an export", () => {
  it.each(TABLE_NAMES.flatMap((table) => ["en", "ja"].map((language) => [table, language])))(
    "of %s in %s reads back unchanged",
    (table, language) => {
      const csv = exportTable(book, table, language);
      const savedByExcel = csv.replace(
        /(?<=^|,)(20\d\d)-0?(\d\d?)(?:-0?(\d\d?))?(?=,)/gm,
        (_, year, month, day = 1) => `${year}/${month}/${day}`,
      );
      expect([plan(csv).changes, plan(savedByExcel).changes]).toEqual([[], []]);
      expect(plan(csv, {}, { ...book, tables: { ...book.tables, [table]: [] } }).rows[table]).toEqual(
        book.tables[table],
      );
    },
  );

  it("keeps a text from becoming a formula, and reads it back as it was", () => {
    const amended = withRows(book, plan("month,crude,lng,coal,source\n2026-12,110000,107000,24000,=1+1").rows);
    const csv = exportTable(amended, "fuel-prices", "en");
    expect(csv).toContain(",'=1+1");
    expect(plan(csv, {}, amended).changes).toEqual([]);
  });
});

describe("the customs file", () => {
  const FILE = `《世界》  【月別】  （輸入）,,,,,,,
概況品コード,'0'〜'9','30301',,'3050103',,'3010105',
,金額,数量,金額,数量,金額,数量,金額
Years/Months,(千円),(単位：KL),(千円),(単位：MT),(千円),(単位：MT),(千円)
2026/06,1 ,100 ,9000 ,100 ,9000 ,100 ,2000 
2026/07,1 ,100 ,10000 ,100 ,10000 ,100 ,2000 
2026/08,1 ,100 ,11000 ,100 ,10000 ,100 ,2000 
2026/09,1 ,200 ,24000 ,100 ,10001 ,100 ,2002 
2026/10,-,-,-,-,-,-,-
`;

  it("fills a missing month with an estimate, weighted by quantity", () => {
    // 45,000,000 ÷ 400; 30,001,000 ÷ 300; 6,002,000 ÷ 300
    expect(plan(FILE).rows["fuel-prices"]).toMatchObject([
      { month: "2026-12", crude: "112500", lng: "100003", coal: "20007", evidence: "estimated" },
    ]);
  });

  it("replaces a month on record only where it is named", () => {
    expect(plan(FILE, { replace: ["2026-11"] }).rows["fuel-prices"]).toMatchObject([
      { month: "2026-11", crude: "100000" },
      { month: "2026-12" },
    ]);
    expect(() => plan(FILE, { replace: ["2027-01"] })).toThrow("behind the 2027-01 bill");
  });

  it("is refused with a code missing or a figure spoilt", () => {
    expect(() => plan(FILE.replace("3050103", "3050101"))).toThrow("code 3050103");
    expect(() => plan(FILE.replace("11000 ", "1.1E+04x"))).toThrow("Row 7, column “30301”");
  });
});
