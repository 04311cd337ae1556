import { type Surcharge, surchargesFor } from "../../bill/surcharges.js";
import { taxPercent } from "../../bill/tax.js";
import { contractWord } from "../../domain/contract.js";
import { GIVEN_PLAN } from "../../domain/given-prices.js";
import { adjustmentFor } from "../../fuel/adjustment.js";
import type { PriceTerm, SlipTerm } from "../../parse/slots/facts.js";
import type { PriceRow } from "../../report/price-list.js";
import { subsidyCalendar, subsidyRate } from "../../report/subsidy.js";
import { tariffInMonth } from "../../report/tariff-in-month.js";
import { planWithRetailer } from "../../text/plan-name.js";
import { formulaFigure, fuelFigure, marketFigure, signedFigure } from "./fuel-figures.js";
import { perKwhText } from "./per-kwh.js";
import { priceText } from "./price-blocks.js";
import { limitsText, priceLabel } from "./price-labels.js";
import { rowsOfTerm } from "./price-list.js";
import { spokenText } from "./spoken-text.js";
import { type FigureOfTerm, spokenAmount } from "./term-figure.js";

function ofPlan(term: PriceTerm): FigureOfTerm {
  return ({ book, t }, { query, plan: id, contract }, inArea) => {
    const text = spokenText[t.language];
    if (id === GIVEN_PLAN) return { sentence: text.unknown(inArea) };
    const { plan, rows } = tariffInMonth(book, { ...query, plan: id, contract });
    const where = text.where(
      query.month,
      `${t.names.areas[query.area]} ${planWithRetailer(t, plan)} ${contractWord(contract)}`.trim(),
    );
    // A minimum charge and a monthly minimum are different things to explain, so neither stands in for another here.
    const isOwn = ({ id: line }: PriceRow): boolean =>
      ("minimum-charge" === line) === (term === "minimum-charge") &&
      ("monthly-minimum" === line) === (term === "monthly-minimum");
    const own = rowsOfTerm(rows, term, contract).filter(isOwn);
    const [first, second] = own;
    if (!first) return { sentence: text.none(where) };
    if (own.some(({ price }) => Number.isNaN(price))) return { sentence: text.unknown(where) };
    const figures = own.map((row) => {
      const figure = spokenAmount(t, row.price, row.per, row.doubts);
      const limits = row.band || row.season || row.name ? priceLabel(t, row) : limitsText(t, row);
      return (second || row.id === "minimum-charge") && limits
        ? text.labelled(limits, figure)
        : second
          ? text.labelled(priceLabel(t, row), figure)
          : figure;
    });
    return {
      brief: second ? undefined : priceText(t, first),
      sentence: text.is(where, t.list(figures)),
      doubts: own.flatMap(({ doubts }) => doubts),
    };
  };
}

const subsidy: FigureOfTerm = ({ book, t }, { query }, where) => {
  const text = spokenText[t.language];
  const rate = subsidyRate(book, query);
  if (rate > 0) return { brief: perKwhText(t, rate), sentence: text.takenOff(where, spokenAmount(t, rate, "kWh")) };
  const { next } = subsidyCalendar(book, query.area, query.month);
  return {
    sentence: next && query.supply !== "extra-high" ? text.noneUntil(where, next.first, next.last) : text.none(where),
  };
};

function ofSurcharge(id: Surcharge["id"]): FigureOfTerm {
  return ({ book, t }, { query }) => {
    const text = spokenText[t.language];
    const where = text.where(query.month, id === "solar" ? t.names.areas[query.area] : "");
    const rate = surchargesFor(book, query).find((each) => each.id === id)?.rate;
    return rate === undefined
      ? { sentence: text.none(where) }
      : { brief: perKwhText(t, rate), sentence: text.is(where, spokenAmount(t, rate, "kWh")) };
  };
}

const tax: FigureOfTerm = ({ t }, { query: { month } }) => {
  const brief = `${taxPercent(month)}%`;
  return { brief, sentence: spokenText[t.language].taxRate(spokenText[t.language].where(month, ""), brief) };
};

/** A term that is a rule and not an amount has no figure. */
export const TERM_FIGURES: Record<SlipTerm, FigureOfTerm | undefined> = {
  "basic-charge": ofPlan("basic-charge"),
  "minimum-charge": ofPlan("minimum-charge"),
  "energy-charge": ofPlan("energy-charge"),
  "monthly-minimum": ofPlan("monthly-minimum"),
  "debit-discount": ofPlan("debit-discount"),
  "discounts-and-fees": ofPlan("discounts-and-fees"),
  "fuel-adjustment": fuelFigure,
  "net-adjustment": ({ book, t }, { query }, where) => signedFigure(t, where, adjustmentFor(book, query).net),
  "island-adjustment": ({ book, t }, { query }, where) =>
    signedFigure(t, where, adjustmentFor(book, query).terms.get("island")),
  "market-adjustment": marketFigure,
  "average-fuel-price": formulaFigure("average"),
  "base-fuel-price": formulaFigure("base"),
  "fuel-cap": formulaFigure("cap"),
  subsidy,
  surcharge: ofSurcharge("renewable"),
  "solar-surcharge": ofSurcharge("solar"),
  "consumption-tax": tax,
  "contract-size": undefined,
  seasons: undefined,
  "time-bands": undefined,
  "power-factor": undefined,
  rounding: undefined,
  proration: undefined,
  "billing-month": undefined,
  "meter-reading": undefined,
  "wheeling-charge": undefined,
};
