import type { Day, Period } from "../domain/calendar/day.js";
import { type Contract, contractWord, LARGEST_LOW_VOLTAGE_SIZE } from "../domain/contract.js";
import { Exact } from "../domain/money/exact.js";
import type { Catalogue } from "../text/catalogue.js";
import { badInput } from "../text/refusal.js";
import { UNITS_PER_KWH } from "./cells.js";
import { evidenceText } from "./evidence/text.js";
import type { Profile } from "./profile.js";
import { gapsIn, type Readings } from "./readings.js";
import { sourceSentences } from "./source-words.js";

// A file's figures are held against what could have happened.

/** A breaker lets this much of its rating through without tripping. */
const BREAKER_MARGIN = 1.25;

/** In kW, at 100 V. A plan with no contract size is held only to the limit of low voltage. */
function capacityOf({ unit, size }: Contract): number {
  return unit === "none" ? LARGEST_LOW_VOLTAGE_SIZE : unit === "A" ? size / 10 : size;
}

function kwhText(t: Catalogue, use: number): string {
  return t.decimal(new Exact(use).div(UNITS_PER_KWH).toFixed());
}

export function requirePast(readings: Readings, periods: readonly Period[], today: Day): void {
  const last = periods.at(-1)?.last ?? today;
  if (last > today && gapsIn(readings, { first: last, last }).length === 0)
    throw badInput((t) => evidenceText[t.language].inTheFuture(last, today));
}

/**
 * A day's use beyond what the contract could draw all day is refused. A slot's draws only a caution, since a
 * demand-based contract can be exceeded.
 */
export function capacityCautions(
  t: Catalogue,
  readings: Readings,
  { peak, busiest }: Profile,
  contract: Contract,
): string[] {
  const most = capacityOf(contract) * BREAKER_MARGIN * UNITS_PER_KWH;
  const size = contractWord(contract) || `${LARGEST_LOW_VOLTAGE_SIZE}kW`;
  if (busiest.use > most * 24)
    throw badInput((asked) =>
      asked.sentences([
        evidenceText[asked.language].overCapacity(busiest.day, kwhText(asked, busiest.use), size),
        ...sourceSentences(asked, readings),
      ]),
    );
  return peak !== undefined && peak > most ? [evidenceText[t.language].overPeak(kwhText(t, peak), size)] : [];
}
