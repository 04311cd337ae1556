import type { Catalogue } from "../text/catalogue.js";
import { DAY_MINUTES } from "./clock.js";
import { evidenceText } from "./evidence/text.js";
import { UNITS } from "./evidence/unit.js";
import type { Readings } from "./readings.js";

const MOST_WARNINGS = 5;

/** Which column was read, in which unit and time zone. */
export function sourceSentences(t: Catalogue, { sources, slotMinutes }: Readings): string[] {
  const m = evidenceText[t.language];
  const sentences = sources.flatMap(({ column, unit, isUnitStated, zone, isRunning, timesAre }) => [
    m.read(column, UNITS[unit], isUnitStated, zone),
    ...(unit.endsWith("w") ? [m.averagePower] : []),
    ...(isRunning ? [slotMinutes === DAY_MINUTES ? m.dailyRunning : m.running] : timesAre ? [m.times[timesAre]] : []),
  ]);
  return [...new Set(sentences)];
}

export function sourceCautions(t: Catalogue, { warnings, leftOut }: Readings): string[] {
  const m = evidenceText[t.language];
  return [
    ...warnings.slice(0, MOST_WARNINGS).map(({ code, words }) => m.warnings[code](words)),
    ...(warnings.length > MOST_WARNINGS ? [m.moreWarnings(warnings.length - MOST_WARNINGS)] : []),
    ...(leftOut.length > 0 ? [m.leftOut(leftOut)] : []),
  ];
}
