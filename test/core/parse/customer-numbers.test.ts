import { describe, expect, it } from "vitest";
import { askText } from "../../../core/answer/ask.js";
import { withoutCustomerNumbers } from "../../../core/parse/read/customer-numbers.js";
import { book, NOW, reply } from "../../support/ask.js";
import { cell } from "../../support/sheet.js";

const NUMBERS = [
  "お客さま番号 98765-43210-1-00",
  "お客様番号：９８７６５４３",
  "ご契約番号 987 654 3210",
  "供給地点特定番号 09-9876-5432-1098-7654-3210",
  "customer number: AB98765",
  "0998765432109876543210",
  "09 9876 5432 1098 7654 3210",
  "98765-43210-1-00",
];
const UNSURE = ["9876543", "ID9876543210", "番号=98765432", "987 654 321 098", "987-6543"];

describe("a customer's number", () => {
  it.each(NUMBERS)("%s is left out, and the answer says so", (number) => {
    const { result, view } = reply(`/bill ${number} 30A 250kWh 2026-01 en`);
    expect([result.total, view.notes]).toEqual([
      "7466",
      expect.arrayContaining([expect.stringContaining("was left out")]),
    ]);
    expect(withoutCustomerNumbers(`${number} 30A`)).toBe("### 30A");
  });

  it.each([...NUMBERS, ...UNSURE])("%s is in no reply, refused or not", (number) => {
    const lines = [
      `/bill 30A 250kWh ${number}`,
      `/bill ${number} 35A tokio`,
      `/bill 30A ${number}`,
      `/fuel-adj ${number}`,
      number,
    ];
    const replies = [...lines.map((line) => reply(line)), askText(number, { book, now: NOW })];
    const cells = [
      cell("ELECBILL", number, 250, "2026-01"),
      cell("ELECBILL", 30, 250, number),
      cell("FUELADJ", "2026-01", number),
    ];
    expect(JSON.stringify([replies, cells, cells.map(({ message }) => message)]).normalize("NFKC")).not.toMatch(
      /987.?6|5.?43.?2/,
    );
  });

  it.each([
    "2025-12-10-2026-01-09",
    "20251210-20260109",
    "30 250 202601",
    "250.0000000001kWh",
    "ご契約 ３０Ａ",
    "coal=1000000",
  ])("is not found in %s", (text) => {
    expect(withoutCustomerNumbers(text)).toBe(text);
  });

  it("ends before the next word's number", () => {
    expect(
      ["お客さま番号 123 456 30A", "お客さま番号 123456 2026年1月", "お客さま番号 1234567 30 250"].map(
        withoutCustomerNumbers,
      ),
    ).toEqual(["### 30A", "### 2026年1月", "### 30 250"]);
  });
});
