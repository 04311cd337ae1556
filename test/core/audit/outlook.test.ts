import { expect, it } from "vitest";
import { audited } from "../../support/audit.js";

// The month is past the rate book, and within the reach of the outlook.
const ROW = "30A,250,2028-12,7466";

it("does not check a coming month against the outlook", async () => {
  const { rows } = await audited(`contract,kwh,month,total\n${ROW}\n`);
  expect(rows).toMatchObject([{ calculated: "", explanation: expect.stringContaining("not on record") }]);
});

it("refuses the word in a row, and for the whole run", async () => {
  const { rows } = await audited(`contract,kwh,month,total,options\n${ROW},outlook\n`);
  expect(rows).toMatchObject([{ calculated: "", explanation: expect.stringContaining("outlook") }]);
  await expect(audited(`contract,kwh,month,total\n${ROW}\n`, { words: "outlook" })).rejects.toThrow(/outlook/);
});
