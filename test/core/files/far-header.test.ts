import { expect, it } from "vitest";
import { readDelimited } from "../../../core/files/delimited.js";

const isHeader = (cells) => cells[0] === "month";
const fileOf = (titleLength: number, rows: number) =>
  `${`${"x".repeat(titleLength)}\n`.repeat(30)}month,price\n${"2026-01,1\n".repeat(rows)}`;

it.each([5, 200])("refuses a header under titles too long to search, over %i rows, and cuts none off", (rows) => {
  expect(() => readDelimited(fileOf(5000, rows), isHeader, 1000)).toThrow(/31.*above the header/);
  expect(readDelimited(fileOf(50, rows), isHeader, 1000).rows.filter(([month]) => month === "2026-01")).toHaveLength(
    rows,
  );
});
