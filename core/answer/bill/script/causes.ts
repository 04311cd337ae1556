import { YEN } from "../../../domain/money/millis.js";
import { divideHalfAway } from "../../../domain/money/rounding.js";
import type { CauseId, Comparison } from "../../../report/compare.js";
import type { DatedComparison, OpenDates } from "../../../report/reading-days.js";
import type { SpokenCauseId } from "./cause-text.js";
import type { SpokenCause } from "./script-text.js";

// A cause under a twentieth of the largest is not worth a caller's attention.
const WORTH_SAYING = 20;

/** The causes that are worth saying, largest first, in whole yen. */
export function tellingCauses({ causes }: Comparison): { id: CauseId; yen: number }[] {
  const rounded = causes.map(({ id, amount }) => ({ id, yen: divideHalfAway(amount, YEN) }));
  const largest = Math.abs(rounded[0]?.yen ?? 0);
  return rounded.filter(({ yen }) => yen !== 0 && Math.abs(yen) * WORTH_SAYING >= largest);
}

export function spokenId({ bill, other }: Comparison, id: CauseId): SpokenCauseId {
  return id === "tariff" && bill.request.area === other.request.area ? "revision" : id;
}

/** The largest cause in the direction of the difference, if it is the same one whatever the reading day is. */
function sureCause(comparison: Comparison, { readings }: OpenDates, direction: number): SpokenCause[] {
  const largest = [comparison, ...readings.map((reading) => reading.comparison)].map((outcome) =>
    tellingCauses(outcome).find(({ yen }) => Math.sign(yen) === direction),
  );
  const id = largest[0]?.id;
  if (!id || readings.length === 0 || largest.some((cause) => cause?.id !== id)) return [];
  const amounts = largest.map((cause) => cause?.yen ?? 0);
  return [{ id: spokenId(comparison, id), yen: { low: Math.min(...amounts), high: Math.max(...amounts) } }];
}

/** The two largest causes in the direction of the difference, and the largest against it. */
export function spokenCauses(
  comparison: DatedComparison,
  direction: number,
): { main: SpokenCause[]; offset?: SpokenCause } {
  if (comparison.open) return { main: sureCause(comparison, comparison.open, direction) };
  const causes = tellingCauses(comparison).map(({ id, yen }) => ({
    id: spokenId(comparison, id),
    yen: { low: yen, high: yen },
  }));
  return {
    main: causes.filter(({ yen }) => Math.sign(yen.low) === direction).slice(0, 2),
    offset: causes.find(({ yen }) => Math.sign(yen.low) !== direction),
  };
}
