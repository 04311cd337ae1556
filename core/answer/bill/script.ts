import type { Comparison } from "../../report/compare.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { YEN } from "../../domain/money/millis.js";
import { divideHalfAway } from "../../domain/money/rounding.js";
import type { Catalogue } from "../../text/catalogue.js";

// A cause under a twentieth of the largest is not worth a caller's attention.
const WORTH_SAYING = 20;

/** One or two sentences for the customer: the difference, its two largest causes, and the largest against it. */
export function scriptFor(t: Catalogue, comparison: Comparison): string {
  const { bill, other, difference } = comparison;
  const causes = comparison.causes
    .map(({ id, amount }) => ({ id, yen: divideHalfAway(amount, YEN) }))
    .filter(({ yen }) => yen !== 0);
  const largest = Math.abs(causes[0]?.yen ?? 0);
  const telling = causes.filter(({ yen }) => Math.abs(yen) * WORTH_SAYING >= largest);
  const direction = Math.sign(difference) || 1;
  return t.answers.script({
    month: bill.request.month,
    otherMonth: other.request.month === bill.request.month ? undefined : other.request.month,
    difference,
    estimated: isEstimated(comparison) || Boolean(bill.request.whatIf ?? other.request.whatIf),
    main: telling.filter(({ yen }) => Math.sign(yen) === direction).slice(0, 2),
    offset: telling.find(({ yen }) => Math.sign(yen) !== direction),
  });
}
