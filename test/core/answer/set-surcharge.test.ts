import { expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { publish, readPublished } from "../../../core/book/rates-json.js";
import { amounts, ask, book, reply } from "../../support/ask.js";

const set = (words: string) => reply(`/fuel-adj ${words}`, { mayChangeRates: true });

it.each([
  ["set 2027-05 surcharge=4.20", "2027-05", "2028-04"],
  ["登録 2027年5月 賦課金=4.20", "2027-05", "2028-04"],
  ["登録 2027年5月分 再エネ賦課金 4円20銭", "2027-05", "2028-04"],
  ["set 2028-01 surcharge=4.20", "2028-01", "2028-04"],
  ["set 2028-04 surcharge=4.20", "2028-04", "2028-04"],
])("%s runs from %s through %s, in a row that every release reads", (words, from, to) => {
  const answer = set(words);
  const row = { kind: "renewable", area: "all", from, to, yen_per_kwh: "4.20", source: "entered by a rates admin" };
  expect(answer.proposal.amendment.rows).toEqual({ surcharges: [row] });
  expect(set(answer.words).proposal.amendment).toEqual(answer.proposal.amendment);
  expect(answer.view.cautions.some((caution) => /May|5月分から変わ/.test(caution))).toBe(from !== "2027-05");
});

it("goes with a month's other figures, and reaches a bill through /rates.json", () => {
  const { rows } = set("set 2027-05 crude=70000 lng=85000 coal=19000 subsidy=0 surcharge=4.20").proposal.amendment;
  const served = readPublished(JSON.parse(publish({ book: withRows(book, rows), area: "kyushu", language: "en" })));
  // 250 kWh × 4.20 yen
  expect(amounts(ask("/bill 30A 250kWh 2027-05", { book: served.book }).lines).renewable).toBe("1050.00");
});

it("says what it replaces, and proposes nothing for the rate on record", () => {
  expect(set("set 2026-05 surcharge=4.20").view.cautions).toEqual(["This replaces the surcharge on record: 4.18."]);
  expect(set("set 2026-05 surcharge=4.18").proposal).toBeUndefined();
});

it.each([
  "set surcharge=4.20",
  "set 2027-05 surcharge=-1",
  "set 2027-05 surcharge=4.205",
  "set 2027-05 high surcharge=4.20",
])("refuses %s", (words) => expect(set(words).result.error.code).toBe("bad-input"));

it("says where a file is imported, to anyone outside Slack", () => {
  expect(ask("/fuel-adj 取込").commands).toEqual(["/fuel-adj 取込", "nencho import ファイル名"]);
});

it("is the advice where a bill lacks its surcharge", () => {
  const { rows } = set("set 2031-02 crude=70000 lng=85000 coal=19000 subsidy=0").proposal.amendment;
  expect(ask("/bill 30A 250kWh 2031-02", { book: withRows(book, rows) }).error.message).toContain(
    "/fuel-adj set 2030-05 surcharge=…",
  );
});
