import { expect, it } from "vitest";
import { prepareBill } from "../../../core/bill/prepared.js";
import { book } from "../../support/ask.js";

const periodsOf = (size, kwh, fee) =>
  prepareBill(book, {
    area: "tokyo",
    month: "2026-11",
    plan: "lighting-b",
    contract: { unit: "A", size },
    debit: true,
    kwh,
    fee,
  }).splitPeriods();

it("looks a split month's periods up once for bills that have an option and differ in size and use", () => {
  expect(periodsOf(30, 250, 220).length).toBeGreaterThan(100);
  expect(periodsOf(40, 300, 220)).toBe(periodsOf(30, 250, 220));
});

it("keeps the periods of different options apart", () => {
  expect([110, 220].map((fee) => periodsOf(30, 250, fee)[0].fee)).toEqual([110, 220]);
});
