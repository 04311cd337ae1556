import type { Doubt } from "../../domain/certainty/certainty.js";
import { Refusal, unlessRefused } from "../../domain/refusal.js";
import { isHighVoltage } from "../../domain/supply.js";
import { adjustmentFor } from "../../fuel/adjustment.js";
import type { Term } from "../../fuel/term.js";
import type { Catalogue } from "../../text/catalogue.js";
import { spokenText } from "./spoken-text.js";
import { type FigureOfTerm, spokenAmount, type TermFigure } from "./term-figure.js";

function perKl(t: Catalogue, yen: number, isEstimate = false): string {
  const text = spokenText[t.language];
  const figure = text.per(t.yen(t.whole(yen)), "kl");
  return isEstimate ? text.estimated(figure) : figure;
}

export function signedFigure(t: Catalogue, where: string, part: Term | Refusal | undefined): TermFigure {
  const text = spokenText[t.language];
  if (!part) return { sentence: text.none(where) };
  if (part instanceof Refusal) throw part;
  const { amount, doubts } = part;
  const say = amount === 0 ? text.is : amount < 0 ? text.takenOff : text.added;
  return {
    brief: t.withUnit(t.signed(amount), t.per.kwh),
    sentence: say(where, spokenAmount(t, amount, "kWh", doubts)),
    doubts,
  };
}

/** The caller holds a slip, so where a subsidy makes its price another, that is said too. */
export const fuelFigure: FigureOfTerm = ({ book, t }, { query }, where) => {
  const { terms, net } = adjustmentFor(book, query);
  const figure = signedFigure(t, where, terms.get("fuel"));
  const subsidy = terms.get("subsidy");
  if (net instanceof Refusal || !subsidy || subsidy instanceof Refusal || subsidy.amount === 0) return figure;
  const sentence = spokenText[t.language].withNet(
    figure.sentence,
    spokenAmount(t, net.amount, "kWh", net.doubts),
    net.amount < 0,
  );
  return { ...figure, sentence, doubts: net.doubts, isBriefExact: figure.doubts?.length === 0 };
};

export function formulaFigure(which: "average" | "base" | "cap"): FigureOfTerm {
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

/** Only high voltage has one, so that is the figure to give. */
export const marketFigure: FigureOfTerm = ({ book, t }, { query }) => {
  const supply = isHighVoltage(query.supply) ? query.supply : "high";
  const where = spokenText[t.language].where(query.month, `${t.names.areas[query.area]} ${t.names.supplies[supply]}`);
  const plan = supply === query.supply ? query.plan : undefined;
  const figure = unlessRefused(() =>
    signedFigure(t, where, adjustmentFor(book, { ...query, supply, plan }).terms.get("market")),
  );
  return figure ?? { sentence: spokenText[t.language].unknown(where) };
};
