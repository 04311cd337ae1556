import { expect, it } from "vitest";
import { clock, daysFrom, meterResult, wide } from "../../support/meter-files.js";

const DAY = "2026-01-01";
const lines = (count: number, lineOf) => Array.from({ length: count }, (_, place) => lineOf(place)).join("\n");
const reading = (place: number) => `${DAY} ${clock(place % 48)},1`;
const oneDay = wide([DAY], () => 1);

it.each([
  ["one line of 18 MB", () => `日時,kWh\n${"1,".repeat(9_000_000)}`, "100,000 characters"],
  ["too many rows", () => `日時,kWh\n${lines(100_001, reading)}`, "100,000 rows"],
  ["too many rows of days", () => wide(Array(5_001).fill(DAY), () => 1), "5,000 rows"],
  [
    "too many columns",
    () => `日時${",a".repeat(2_000)}\n${lines(4, (place) => reading(place) + ",1".repeat(1_999))}`,
    "2,000 columns",
  ],
  [
    "too many remarks",
    () => `日時,kWh,備考\n${lines(2_001, (place) => `${reading(place)},メモ${place}`)}`,
    "2,000 different remarks",
  ],
  [
    "too many kinds of row",
    () => `日時,kWh\n${lines(200, (place) => (place < 9 || place % 2 ? reading(place) : `売電${place}`))}`,
    "30 kinds",
  ],
  ["too many days between two files", () => [oneDay, wide(daysFrom("2022-01-01", 1), () => 1)], "1,100 days"],
  ["too many files", () => Array(1_101).fill(oneDay), "1,100 meter files"],
  ["too many bytes in all", () => Array(3).fill("1".repeat(7 * 1024 * 1024)), "20 MB"],
])("refuses meter files with %s, by the limit", async (_, filesOf, limit) => {
  expect((await meterResult(filesOf(), "30A")).error.message).toContain(limit);
});
