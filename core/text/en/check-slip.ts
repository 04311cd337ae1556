import { basics } from "./basics.js";

/** Checks with no contract or of a slip's lines. Apart from the catalogue, which the add-in has to carry. */
export const checkSlip = {
  fitsContract: (total: string, explanation: string): string =>
    `${total} fits ${explanation.replace(/^./, (first) => first.toLowerCase())}`,
  fitsNoContract: (total: string): string => `${total} fits no contract`,
  contractNotGiven: "No contract was given, so each size was tried, with and without direct debit.",
  nearestBill: (total: string): string => `The nearest bill, shown here, is ${total}.`,
  linesMatch: (count: number): string => (count === 1 ? "The slip's line matches" : `The slip's ${count} lines match`),
  linesDiffer: (count: number): string => `${count} of the slip's lines ${count === 1 ? "differs" : "differ"}`,
  lineDiffers: (line: string, gap: number): string =>
    `${line} on the slip is ${basics.sen(Math.abs(gap))} yen ${gap > 0 ? "more" : "less"} than calculated.`,
  slipLines: "The slip's lines",
  onSlip: "On the slip",
  lineMatches: "matches",
  printedLines: { energy: "Energy charge", "net-fuel": "Fuel adjustment, net", tax: "Consumption tax in the total" },
  including: (line: string, others: string): string => `${line}, with ${others.toLowerCase()}`,
};
