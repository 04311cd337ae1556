import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SEEDED } from "../../support/arbitraries.js";
import { call, callIn, cell } from "../../support/sheet.js";
import { runs } from "../../support/runs.js";

const down = (...values) => values.map((value) => [value]);
const refused = (code, text = "") => ({ code, message: expect.stringContaining(text) });

describe("a blank row", () => {
  it.each([null, "", 0])("of %j stays blank, so that SUM works", (blank) => {
    const column = (value) => down(value, blank, value, blank);
    expect(call("ELECBILL", column(30), column(250), column("2026-01"))).toEqual(down(7466, "", 7466, ""));
    expect(call("FUELADJ", "2026-01", column("kyushu"))).toEqual(down(1.06, "", 1.06, ""));
    expect(call("ELECBILL.CHECK", 30, column(250), "2026-01", column(7466))).toEqual(
      down("matches", "", "matches", ""),
    );
  });

  it("is not one that lacks only some of its cells", () => {
    expect(call("ELECBILL", down(30, 30), down(250, null), "2026-01")[1]).toEqual([refused("bad-input", "kwh")]);
  });

  it("is not a month without use, unless the desktop may have sent it for the end of the range", () => {
    const unused = cell("ELECBILL", 30, 0, "2026-01");
    const given = [30, down(0, 250, null, 0), "2026-01"];
    expect(unused).toBeGreaterThan(0);
    expect(call("ELECBILL", ...given)).toEqual(down(unused, 7466, "", ""));
    expect(callIn({ tellsBlankFromZero: true }, "ELECBILL", ...given)).toEqual(down(unused, 7466, "", unused));
    expect(call("ELECBILL", down(30, 30), down(250, 0), "2026-01")).toEqual(down(7466, unused));
  });

  it("stays blank where a column crosses a row, while a blank option keeps its meaning", () => {
    expect(call("ELECBILL", 30, down(250, null), "2026-01", null, [["", "no-debit"]])).toEqual([
      [7466, 7521],
      ["", ""],
    ]);
  });
});

it("gives a column the figures and errors that its rows get one by one", () => {
  const row = fc.tuple(
    fc.constantFrom(30, "40A", "8kVA", "5kW", "", "従量電灯B 30A", "x"),
    fc.constantFrom(0, 120, 250.5, "300kWh", 900, -1, true),
    fc.constantFrom("2017-05", 46_023, "2026-11", "2099-01", null),
    fc.constantFrom("", "kansai", "東京"),
    fc.constantFrom("", "no-debit", "exact", "fuel=1.03"),
  );
  const rows = fc.sample(row, { ...SEEDED, numRuns: runs(1500) }).filter((cells) => cells.some(Boolean));
  const outcome = (value) => value.code ?? value;
  const together = call("ELECBILL", ...rows[0].map((_, index) => rows.map((cells) => [cells[index]]))).flat();
  expect(together.filter(Number.isFinite).length).toBeGreaterThan(runs(150));
  expect(together.map(outcome)).toEqual(rows.map((cells) => outcome(cell("ELECBILL", ...cells))));
});

describe("a blank that the desktop sends as 0", () => {
  it.each([
    ["count", "FUELADJ.FLAT", "2026-01", "lamp", 150, 0],
    ["count", "FUELADJ.FLAT", "2026-01", "appliance", 80, 0],
    ["total", "ELECBILL.CHECK", 30, 250, "2026-01", 0],
    ["total", "ELECBILL.KWH", 30, 0, "2026-01"],
  ])("is refused as the %s of %s", (argument, name, ...given) => {
    expect(cell(name, ...given)).toEqual(refused("bad-input", argument));
  });
});

describe("an error", () => {
  it.each(["#N/A", "#DIV/0!"])("%s among the arguments is passed on", (code) => {
    expect(call("ELECBILL", 30, down(250, { code }), "2026-01")).toEqual(down(7466, { code }));
    expect(call("ELECBILL", 30, "x", down({ code }))).toEqual(down({ code }));
    expect(call("ELECBILL.DETAIL", 30, 250, down({ code }))).toEqual(down({ code }));
  });

  it("that a function may not return is named", () => {
    expect(cell("FUELADJ", down({ code: "#REF!" }))).toEqual(refused("bad-input", "month holds an error"));
  });

  it("has its message in the first hundred failing rows only", () => {
    const errors = call("FUELADJ", Array(500).fill(["2099-01"])).flat();
    expect(errors.map(({ code, message }) => `${code} ${message.includes("2099-01")}`)).toEqual([
      ...Array(100).fill("not-on-record true"),
      ...Array(400).fill("not-on-record false"),
    ]);
  });
});
