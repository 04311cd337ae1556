import { type Surcharge, surchargesFor } from "../../bill/surcharges.js";
import { taxPercent } from "../../bill/tax.js";
import type { Doubt } from "../../domain/certainty/certainty.js";
import { contractWord } from "../../domain/contract.js";
import { GIVEN_PLAN } from "../../domain/given-prices.js";
import { type Millis, toYenNumber } from "../../domain/money/millis.js";
import { Refusal, unlessRefused } from "../../domain/refusal.js";
import { isHighVoltage } from "../../domain/supply.js";
import { adjustmentFor } from "../../fuel/adjustment.js";
import type { Term } from "../../fuel/term.js";
import type { FactQuestion } from "../../parse/question/fact-question.js";
import type { PriceTerm, SlipTerm } from "../../parse/slots/facts.js";
import type { PriceRow } from "../../report/price-list.js";
import { subsidyCalendar, subsidyRate } from "../../report/subsidy.js";
import { tariffInMonth } from "../../report/tariff-in-month.js";
import type { Catalogue } from "../../text/catalogue.js";
import { planWithRetailer } from "../../text/plan-name.js";
import type { AnswerContext } from "../answer.js";
import { perKwhText } from "./per-kwh.js";
import { priceText } from "./price-blocks.js";
import { limitsText, priceLabel } from "./price-labels.js";
import { rowsOfTerm } from "./price-list.js";
import { spokenText } from "./spoken-text.js";

/** A term's figure for the month: briefly for the first line, and as a sentence to read out. */
export interface TermFigure {
  brief?: string;
  sentence: string;
  doubts?: Doubt[];
  /** The doubts are on another figure of the sentence, and not on the brief one. */
  isBriefExact?: boolean;
}

/** Throws where the figure is not on record. `where` names the month and the area, as a sentence starts. */
type Figure = (context: AnswerContext, question: FactQuestion, where: string) => TermFigure;

function spoken(t: Catalogue, amount: Millis, unit: string, doubts: readonly Doubt[] = []): string {
  const text = spokenText[t.language];
  const figure =
    unit === "percent" ? `${toYenNumber(Math.abs(amount))}%` : text.per(t.yen(t.sen(Math.abs(amount))), unit);
  return doubts.length > 0 ? text.estimated(figure) : figure;
}

function perKl(t: Catalogue, yen: number, isEstimate = false): string {
  const text = spokenText[t.language];
  const figure = text.per(t.yen(t.whole(yen)), "kl");
  return isEstimate ? text.estimated(figure) : figure;
}

function signedFigure(t: Catalogue, where: string, part: Term | Refusal | undefined): TermFigure {
  const text = spokenText[t.language];
  if (!part) return { sentence: text.none(where) };
  if (part instanceof Refusal) throw part;
  const { amount, doubts } = part;
  const say = amount === 0 ? text.is : amount < 0 ? text.takenOff : text.added;
  return {
    brief: t.withUnit(t.signed(amount), t.per.kwh),
    sentence: say(where, spoken(t, amount, "kWh", doubts)),
    doubts,
  };
}

/** The caller holds a slip, so where a subsidy makes its price another, that is said too. */
const fuel: Figure = ({ book, t }, { query }, where) => {
  const { terms, net } = adjustmentFor(book, query);
  const figure = signedFigure(t, where, terms.get("fuel"));
  const subsidy = terms.get("subsidy");
  if (net instanceof Refusal || !subsidy || subsidy instanceof Refusal || subsidy.amount === 0) return figure;
  const sentence = spokenText[t.language].withNet(
    figure.sentence,
    spoken(t, net.amount, "kWh", net.doubts),
    net.amount < 0,
  );
  return { ...figure, sentence, doubts: net.doubts, isBriefExact: figure.doubts?.length === 0 };
};

function ofFormula(which: "average" | "base" | "cap"): Figure {
  return ({ book, t }, { query }, where) => {
    const text = spokenText[t.language];
    const { derivation } = adjustmentFor(book, query);
    if (!derivation) return { sentence: text.unknown(where) };
    const { average, formula, fuel: price } = derivation;
    const margin: Doubt[] =
      average.tolerance > 0 ? [{ code: "estimated-prices", month: query.month, tolerance: average.tolerance }] : [];
    const doubts = which === "base" ? price.fixedDoubts : [...margin, ...price.doubts];
    const said = (yen: number): string => perKl(t, yen, price.fixedDoubts.length > 0);
    const averageSaid = perKl(t, average.yen, doubts.length > 0);
    const yen = { average: average.yen, base: formula.basePrice, cap: formula.cap }[which];
    if (yen === undefined)
      return { sentence: text.none(where), doubts: price.doubts.filter(({ code }) => code === "unverified") };
    const sentences = {
      average: text.average(where, averageSaid, said(formula.basePrice)),
      base: text.base(where, said(yen), text.per(t.yen(formula.baseUnit), "kWh")),
      cap: text.cap(where, said(yen), averageSaid, average.yen > yen),
    };
    return {
      brief: t.withUnit(t.whole(yen), t.per.kl),
      sentence: sentences[which],
      doubts,
      isBriefExact: which === "cap" && price.fixedDoubts.length === 0,
    };
  };
}

function ofPlan(term: PriceTerm): Figure {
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
      const figure = spoken(t, row.price, row.per, row.doubts);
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

const subsidy: Figure = ({ book, t }, { query }, where) => {
  const text = spokenText[t.language];
  const rate = subsidyRate(book, query);
  if (rate > 0) return { brief: perKwhText(t, rate), sentence: text.takenOff(where, spoken(t, rate, "kWh")) };
  const { next } = subsidyCalendar(book, query.area, query.month);
  return {
    sentence: next && query.supply !== "extra-high" ? text.noneUntil(where, next.first, next.last) : text.none(where),
  };
};

function ofSurcharge(id: Surcharge["id"]): Figure {
  return ({ book, t }, { query }) => {
    const text = spokenText[t.language];
    const where = text.where(query.month, id === "solar" ? t.names.areas[query.area] : "");
    const rate = surchargesFor(book, query).find((each) => each.id === id)?.rate;
    return rate === undefined
      ? { sentence: text.none(where) }
      : { brief: perKwhText(t, rate), sentence: text.is(where, spoken(t, rate, "kWh")) };
  };
}

/** Only high voltage has one, so that is the figure to give. */
const market: Figure = ({ book, t }, { query }) => {
  const supply = isHighVoltage(query.supply) ? query.supply : "high";
  const where = spokenText[t.language].where(query.month, `${t.names.areas[query.area]} ${t.names.supplies[supply]}`);
  const plan = supply === query.supply ? query.plan : undefined;
  const figure = unlessRefused(() =>
    signedFigure(t, where, adjustmentFor(book, { ...query, supply, plan }).terms.get("market")),
  );
  return figure ?? { sentence: spokenText[t.language].unknown(where) };
};

const tax: Figure = ({ t }, { query: { month } }) => {
  const brief = `${taxPercent(month)}%`;
  return { brief, sentence: spokenText[t.language].taxRate(spokenText[t.language].where(month, ""), brief) };
};

/** A term that is a rule and not an amount has no figure. */
export const TERM_FIGURES: Record<SlipTerm, Figure | undefined> = {
  "basic-charge": ofPlan("basic-charge"),
  "minimum-charge": ofPlan("minimum-charge"),
  "energy-charge": ofPlan("energy-charge"),
  "monthly-minimum": ofPlan("monthly-minimum"),
  "debit-discount": ofPlan("debit-discount"),
  "discounts-and-fees": ofPlan("discounts-and-fees"),
  "fuel-adjustment": fuel,
  "net-adjustment": ({ book, t }, { query }, where) => signedFigure(t, where, adjustmentFor(book, query).net),
  "island-adjustment": ({ book, t }, { query }, where) =>
    signedFigure(t, where, adjustmentFor(book, query).terms.get("island")),
  "market-adjustment": market,
  "average-fuel-price": ofFormula("average"),
  "base-fuel-price": ofFormula("base"),
  "fuel-cap": ofFormula("cap"),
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
