import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { schemeFor } from "../../../core/book/lookup.js";
import { FUNCTIONS } from "../../../excel-addin/functions/table.js";
import { book } from "../../support/ask.js";
import { argumentsIn, callIn, cell } from "../../support/sheet.js";

describe("rates that may be old", () => {
  const offline = (name, ...given) => callIn({ mayBeOld: true }, name, ...given);

  it.each(FUNCTIONS.filter(({ name }) => /STATUS|CHECK|DETAIL|NOTICE|ALL|TREND|PRICES|COMPARE|PLANS/.test(name)))(
    "show in $name, which then calls nothing exact",
    ({ name, example }) => {
      const cells = offline(name, ...argumentsIn(example)).flat();
      expect(cells).toContainEqual(expect.stringMatching(/estimated.*: The rates may be old/));
      expect(cells).not.toContain("exact");
    },
  );

  it("show in #N/A and in a table's gaps, but not in #VALUE!", () => {
    expect(offline("FUELADJ", "2099年1月")[0][0].message).toMatch(/古い可能性.*未収録/);
    expect(offline("FUELADJ.TREND", "2027-01", "2027-02").at(-1).at(-1)).toMatch(/may be old/);
    expect(offline("FUELADJ", "x")[0][0].message).not.toMatch(/may be old/);
  });

  it.each([
    ["FUELADJ", "2026-01", "", "exact"],
    ["FUELADJ.ALL", "2026-01", "exact"],
    ["FUELADJ.NOTICE", "2017-05", "shikoku", "exact"],
    ["ELECBILL", 30, 250, "2026-01", "", "exact"],
  ])("turn %s into #N/A where exact is asked for", (name, ...given) => {
    expect(offline(name, ...given)).toEqual([
      [{ code: "not-on-record", message: expect.stringMatching(/may be old/) }],
    ]);
  });
});

describe("an estimated month", () => {
  // Chugoku's average for 2023-09 is 53,400 ± 200. At 0.212 from 80,300, with island -0.01 and a subsidy of 7.00:
  it("has the net price's range in the unit price's status", () => {
    expect(cell("FUELADJ.STATUS", "2023-09", "chugoku")).toMatch(
      /^estimated \(-5.75 to -5.66\).*Net.*\(-12.76 to -12.67\)$/,
    );
  });

  it("has a status of its own for the average, and is refused under exact", () => {
    expect(cell("AVGFUEL.STATUS", "2023-09", "chugoku")).toMatch(/^estimated \(53200 to 53600\)/);
    expect(cell("AVGFUEL", "2023-09", "chugoku")).toBe(53_400);
    for (const word of ["exact", "確定", true])
      expect(cell("AVGFUEL", "2023-09", "chugoku", word)).toMatchObject({ code: "not-on-record" });
    expect([cell("AVGFUEL", "2026-01", "", "exact"), cell("AVGFUEL.STATUS", "2026-01")]).toEqual([35_200, "exact"]);
  });
});

it("does not call an average exact whose weights no source confirms", () => {
  const scheme = schemeFor(book, "kyushu", { month: "2026-01" });
  const statusWith = (unverified) =>
    callIn({ book: withRows(book, { schemes: [{ ...scheme, unverified }] }) }, "AVGFUEL.STATUS", "2026-01")[0][0];
  expect(["beta", "unit_low cap"].map(statusWith)).toEqual([expect.stringMatching(/^estimated/), "exact"]);
});

describe("a month that was worked out", () => {
  it.each([
    [["FUELADJ.STATUS", "Dec"], /^exact · “Dec” was read as the 2026-12 bill$/],
    [["ELECBILL.STATUS", 30, 250, "10月"], / · 「10月」は2026年10月分として計算$/],
    [["ELECBILL.CHECK", 30, 250, "this month", 8110], /^matches · .* 2026-12 bill$/],
    [["ELECBILL.STATUS", 30, 250, "2026-01"], /^exact$/],
  ])("is named by %j", (given, status) => {
    expect(cell(...given)).toMatch(status);
  });
});
