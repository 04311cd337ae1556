import { isApproximate } from "../../fuel/import-prices.js";
import type { Month } from "../../domain/calendar/month.js";
import { type Certainty, isEstimated } from "../../domain/certainty/certainty.js";
import { outlookOf } from "../../domain/certainty/outlook.js";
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
  isEstimate: boolean;
  realIsEstimate: boolean;
  /** The month has not come yet, so what stands beside the what-if is our outlook and not a record. */
  realIsOutlook?: boolean;
  whole?: boolean;
}

export function certaintyOfPair(
  whatIf: Certainty,
  real: Certainty,
): Pick<Pair, "isEstimate" | "realIsEstimate" | "realIsOutlook"> {
  return {
    isEstimate: isEstimated(whatIf),
    realIsEstimate: isEstimated(real),
    realIsOutlook: Boolean(outlookOf(real)),
  };
}

export function termPairs(label: string, whatIf: Term | Refusal, real: Term | Refusal): Pair[] {
  if (whatIf instanceof Refusal || real instanceof Refusal) return [];
  return [{ label, whatIf: whatIf.amount, real: real.amount, ...certaintyOfPair(whatIf, real) }];
}

export function pricePairs(t: Catalogue, price: Adjustment, real: Adjustment): Pair[] {
  const { figures } = t.names;
  const pairs = termPairs(figures["unit-price"], termOf(price, "fuel"), termOf(real, "fuel"));
  if (!price.derivation || !real.derivation) return pairs;
  const [own, other] = [price.derivation.average, real.derivation.average];
  const marks = { isEstimate: isApproximate(own), realIsEstimate: isApproximate(other) };
  return [{ label: figures.average, whatIf: own.yen, real: other.yen, ...marks, whole: true }, ...pairs];
}

/** A what-if beside the real month. Without pairs, says that the real month is not on record. */
export function whatIfTable(t: Catalogue, month: Month, pairs: Pair[] | undefined): Block {
  const text = priceViewText[t.language];
  const isOutlook = pairs?.some(({ realIsOutlook }) => realIsOutlook);
  const [title, heading] = isOutlook
    ? [text.besideOutlook, text.outlookOf(month)]
    : [text.besideReal, text.real(month)];
  if (!pairs)
    return {
      type: "facts",
      title,
      facts: [{ label: heading, value: t.names.notOnRecord }],
    };
  const rows = pairs.map(
    ({ label, whatIf, real, isEstimate, realIsEstimate, whole }): [string, string, string, string] => {
      const [write, writeChange] = whole ? [t.whole, t.signedWhole] : [t.signed, t.signed];
      return [
        label,
        aboutIf(t, write(whatIf), isEstimate),
        aboutIf(t, write(real), realIsEstimate),
        aboutIf(t, writeChange(whatIf - real), (isEstimate || realIsEstimate) && whatIf !== real),
      ];
    },
  );
  const facts = rows.map(([label, value, real, change]) => ({
    label,
    value,
    detail: `${heading}: ${real} · ${change}`,
  }));
  const columns = [t.answers.item, text.whatIf, heading, t.names.figures.difference];
  return { type: "table", title, columns, labelColumns: 1, rows, digest: { type: "facts", title, facts } };
}
