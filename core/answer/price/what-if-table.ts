import type { Month } from "../../domain/calendar/month.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { Refusal } from "../../domain/refusal.js";
import { type Adjustment, termOf } from "../../fuel/adjustment.js";
import type { Term } from "../../fuel/term.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import type { Block } from "../view.js";
import { priceViewText } from "./text.js";

/** One figure of a what-if and of the real month. `whole` figures are in yen, the others in thousandths. */
export interface Pair {
  label: string;
  whatIf: number;
  real: number;
  realIsEstimate: boolean;
  whole?: boolean;
}

export function termPairs(label: string, whatIf: Term | Refusal, real: Term | Refusal): Pair[] {
  if (whatIf instanceof Refusal || real instanceof Refusal) return [];
  return [{ label, whatIf: whatIf.amount, real: real.amount, realIsEstimate: isEstimated(real) }];
}

export function pricePairs(t: Catalogue, price: Adjustment, real: Adjustment): Pair[] {
  const { figures } = t.names;
  const pairs = termPairs(figures["unit-price"], termOf(price, "fuel"), termOf(real, "fuel"));
  if (!price.derivation || !real.derivation) return pairs;
  const { yen, tolerance } = real.derivation.average;
  const whatIf = price.derivation.average.yen;
  return [{ label: figures.average, whatIf, real: yen, realIsEstimate: tolerance > 0, whole: true }, ...pairs];
}

/** A what-if beside the real month. Without pairs, says that the real month is not on record. */
export function whatIfTable(t: Catalogue, month: Month, pairs: Pair[] | undefined): Block {
  const title = priceViewText[t.language].besideReal;
  if (!pairs)
    return {
      type: "facts",
      title,
      facts: [{ label: priceViewText[t.language].real(month), value: t.names.notOnRecord }],
    };
  const rows = pairs.map(({ label, whatIf, real, realIsEstimate, whole }): [string, string, string, string] => {
    const [write, writeChange] = whole ? [t.whole, t.signedWhole] : [t.signed, t.signed];
    return [
      label,
      write(whatIf),
      aboutIf(t, write(real), realIsEstimate),
      aboutIf(t, writeChange(whatIf - real), realIsEstimate),
    ];
  });
  const facts = rows.map(([label, value, real, change]) => ({
    label,
    value,
    detail: `${priceViewText[t.language].real(month)}: ${real} · ${change}`,
  }));
  const columns = [
    t.answers.item,
    priceViewText[t.language].whatIf,
    priceViewText[t.language].real(month),
    t.names.figures.difference,
  ];
  return { type: "table", title, columns, labelColumns: 1, rows, digest: { type: "facts", title, facts } };
}
