import type { Month } from "../../domain/calendar/month.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import type { UnitPrice } from "../../fuel/unit-price.js";
import type { Catalogue } from "../../text/catalogue.js";
import { marked } from "../answer.js";
import type { Block } from "../view.js";

/** One figure of a what-if and of the real month. `whole` figures are in yen, the others in thousandths. */
export interface Pair {
  label: string;
  whatIf: number;
  real: number;
  realIsEstimate: boolean;
  whole?: boolean;
}

export function pricePairs(t: Catalogue, price: UnitPrice, real: UnitPrice): Pair[] {
  const { figures } = t.names;
  return [
    {
      label: figures.average,
      whatIf: price.average.yen,
      real: real.average.yen,
      realIsEstimate: real.average.tolerance > 0,
      whole: true,
    },
    { label: figures["unit-price"], whatIf: price.fuel, real: real.fuel, realIsEstimate: isEstimated(real) },
  ];
}

/** A what-if beside the real month. Without pairs, says that the real month is not on record. */
export function whatIfTable(t: Catalogue, month: Month, pairs: Pair[] | undefined): Block {
  const title = t.answers.besideReal;
  if (!pairs) return { type: "facts", title, facts: [{ label: t.answers.real(month), value: t.names.notOnRecord }] };
  const rows = pairs.map(({ label, whatIf, real, realIsEstimate, whole }): [string, string, string, string] => {
    const [write, writeChange] = whole ? [t.whole, t.signedWhole] : [t.signed, t.signed];
    return [
      label,
      write(whatIf),
      marked(write(real), realIsEstimate),
      marked(writeChange(whatIf - real), realIsEstimate),
    ];
  });
  const facts = rows.map(([label, value, real, change]) => ({
    label,
    value,
    detail: `${t.answers.real(month)}: ${real} · ${change}`,
  }));
  const columns = [t.answers.item, t.answers.whatIf, t.answers.real(month), t.names.figures.difference];
  return { type: "table", title, columns, labelColumns: 1, rows, digest: { type: "facts", title, facts } };
}
