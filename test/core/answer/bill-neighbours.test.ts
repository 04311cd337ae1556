import { expect, it } from "vitest";
import { reply } from "../../support/ask.js";

it.each([
  "30A 250kWh 2026-01 days=15/30 move-in",
  "30A 250kWh 2025-12-10..2026-01-09 fuel=1.03",
  "5kW 2023-07 summer=100 other=150",
])("offers the months beside %s as ordinary whole months", (words) => {
  const { view, result } = reply(`/bill ${words}`);
  const plain = reply(`/bill ${words.split(" ")[0]} 250kWh ${result.month}`);
  const neighbours = ({ followUps }) => followUps.filter(({ id }) => id === "previous" || id === "next");
  expect(neighbours(view)).toEqual(neighbours(plain.view));
  expect(neighbours(view)).toHaveLength(2);
});
