import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { book } from "../../support/ask.js";
import { call, callIn, cell } from "../../support/sheet.js";

const labels = (rows) => rows.map(([label]) => label);

// Published for Kyushu's high voltage in 2026-09: fuel -0.46, market +0.89, net -1.77; extra-high market +0.88.
describe("high voltage", () => {
  it("has its fuel term, its market term and their net price", () => {
    const figures = ["FUELADJ", "FUELADJ.MARKET", "FUELADJ.NET"].map((name) => cell(name, "2026-09", "kyushu", "high"));
    expect(figures).toEqual([-0.46, 0.89, -1.77]);
    expect(call("FUELADJ.MARKET", "2026-09", null, [["uncapped", "特別高圧", "low"]])).toEqual([[0.89, 0.88, 0]]);
  });

  it("gives the fuel term and no net price, never a zero, where the market term is not on record", () => {
    const without = { book: { ...book, tables: { ...book.tables, "market-prices": [] } } };
    const figures = ["FUELADJ", "FUELADJ.MARKET", "FUELADJ.NET"].map((name) =>
      callIn(without, name, "2026-09", "", "high"),
    );
    expect(figures.flat(2).map((value) => value.code ?? value)).toEqual([-0.46, "not-on-record", "not-on-record"]);
    expect(callIn(without, "FUELADJ.TREND", "2026-09", "2026-09", "", "high")[1].slice(2)).toMatchObject([
      -0.46,
      "",
      "",
      "",
      expect.any(String),
      "",
    ]);
  });

  it("adds to the tables after the rows and columns that low voltage has", () => {
    const [low, high] = ["low", "high"].map((supply) => call("FUELADJ.DETAIL", "2026-09", "", supply));
    const status = labels(low).indexOf("Status");
    expect(labels(high).slice(0, status + 1)).toEqual(labels(low).slice(0, status + 1));
    expect(high[status + 1].slice(0, 2)).toEqual([expect.stringContaining("Market"), 0.89]);

    const [lowTrend, highTrend] = ["low", "high"].map((supply) =>
      call("FUELADJ.TREND", "2026-09", "2026-09", "", supply),
    );
    expect(highTrend[0].slice(0, -1)).toEqual(lowTrend[0]);
    expect([highTrend[1][5], highTrend[1].at(-1)]).toEqual([-1.77, 0.89]);

    const notice = call("FUELADJ.NOTICE", "2026-09");
    expect(notice.slice(labels(notice).indexOf("Status")).map((row) => row[1])).toEqual(
      expect.arrayContaining([-0.46, 0.89, -1.77]),
    );
  });
});

describe("a published price in a month without import prices", () => {
  const publishing = (figures) => ({
    book: withRows(book, {
      "unit-prices": [
        {
          area: "kyushu",
          plan: "",
          supply: "low",
          month: "2027-02",
          price: "",
          net: "",
          source: "a notice",
          ...figures,
        },
      ],
    }),
  });

  it("is exact, and its table keeps every row in place", () => {
    const sheet = publishing({ price: "1.86", net: "-2.56" });
    const figures = ["FUELADJ", "FUELADJ.NET", "FUELADJ.STATUS"].map((name) => callIn(sheet, name, "2027-02")[0][0]);
    expect(figures).toEqual([1.86, -2.56, "exact"]);
    expect(labels(callIn(sheet, "FUELADJ.DETAIL", "2027-02")).slice(0, 15)).toEqual(
      labels(call("FUELADJ.DETAIL", "2026-01")).slice(0, 15),
    );
  });

  it("does not make a market term of zero where the area has no formula", () => {
    const sheet = publishing({ area: "tokyo", supply: "high", price: "-1.00", net: "-0.50" });
    expect(callIn(sheet, "FUELADJ.NET", "2027-02", "tokyo", "high")).toEqual([[-0.5]]);
    const fuelOnly = publishing({ area: "tokyo", supply: "high", price: "-1.00" });
    expect(callIn(fuelOnly, "FUELADJ.MARKET", "2027-02", "tokyo")).toMatchObject([[{ code: "not-on-record" }]]);
  });

  it("may be the net price alone", () => {
    const sheet = publishing({ net: "-2.56" });
    const figures = ["FUELADJ", "FUELADJ.NET", "FUELADJ.STATUS"].map((name) => callIn(sheet, name, "2027-02")[0][0]);
    expect(figures).toMatchObject([{ code: "not-on-record" }, -2.56, "exact"]);
    expect(callIn(sheet, "FUELADJ.TREND", "2027-02", "2027-02")[1]).toMatchObject({ 2: "", 5: -2.56, 6: "exact" });
  });
});

it("gives a plan's own unit price, in the plan's area", () => {
  expect(cell("FUELADJ.ALL", "2026-01", "plan=tepco-standard-s").code).toBe("bad-input");
  expect(cell("FUELADJ", "2026-01", null, "スタンダードS")).toBe(cell("FUELADJ", "2026-01", "tokyo", "uncapped"));
  expect(call("FUELADJ.DETAIL", "2026-01", null, "plan=tepco-standard-s")[1]).toEqual([
    "Area",
    "Tokyo",
    expect.stringContaining("スタンダードS"),
  ]);
});
