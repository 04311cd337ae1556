import { describe, expect, it } from "vitest";
import { catalogues } from "../../../../core/text/catalogue.js";
import { importSheet } from "./sheets.js";

const sheet = (rate: string, discount: string) =>
  `プラン名,エリア,適用開始,基本料金,基本料金の単位,第1段階の上限,第1段階単価,第2段階単価,燃料費調整,割引1の名称,割引1の種類,割引1の金額
ミホン,東京,2026年4月,300,10A,120,20,${rate},上限なし,ウェブ割,割合,${discount}`;

describe("a price sheet's warnings", () => {
  it.each([
    ["280", "5", "注意：「ミホン」の「第2段階単価」が28から280に大きく変わります。桁と単位をご確認ください。"],
    ["28", "0.05", "「割引1 額・率」が0.05%になっています。5%の場合は「5%」と入力"],
  ])("name its own column (%s, %s)", async (rate, discount, expected) => {
    const { book } = await importSheet(sheet("28", "5"));
    const { warnings } = await importSheet(sheet(rate, discount), { onto: book });
    expect(warnings.map((warning) => warning(catalogues.ja)).join("\n")).toContain(expected);
  });
});
