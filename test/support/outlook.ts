import { bookThrough } from "./ask.js";

const { tables, ...rest } = bookThrough("2027-01");

/** The book of December 2026, so that tests of the outlook outlive the months that they forecast. */
export const outlookBook = {
  ...rest,
  subsidiesThrough: "2027-03",
  tables: {
    ...tables,
    imports: tables.imports.filter(({ month }) => month <= "2026-10"),
    subsidies: tables.subsidies.filter(({ month }) => month <= "2027-03"),
    surcharges: tables.surcharges.filter(({ from }) => from <= "2027-04"),
  },
};
