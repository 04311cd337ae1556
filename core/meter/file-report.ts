import type { Bars, Block, Facts } from "../answer/view.js";
import type { Period } from "../domain/calendar/day.js";
import { NO_CONTRACT } from "../domain/contract.js";
import { Exact } from "../domain/money/exact.js";
import type { Catalogue } from "../text/catalogue.js";
import { UNITS_PER_KWH } from "./cells.js";
import { clockText } from "./clock.js";
import type { DemandFacts } from "./demand-facts.js";
import { demandReport } from "./demand-report.js";
import { UNITS } from "./evidence/unit.js";
import { gapsText } from "./gap-words.js";
import { capacityCautions } from "./possible.js";
import { profileOf } from "./profile.js";
import type { MeterQuestion } from "./question.js";
import type { Readings } from "./readings.js";
import { sourceCautions, sourceSentences } from "./source-words.js";
import type { Source } from "./source.js";
import { meterText } from "./text.js";

/** In JSON, beside the priced result. It covers the days that were priced. */
export interface MeterFacts extends Period {
  days: number;
  slotMinutes: number;
  /** Before any rounding. */
  kwh: string;
  /** Null where the file has only each day's use. */
  peakKw: string | null;
  /** What was read. Where files differ, each is a list with commas. */
  column: string;
  unit: string;
  timeZone: string;
  /** The bills that a ranking left out for their gaps. */
  leftOut: Period[];
  /** For a contract in kW, where the file has half hours. */
  demand?: DemandFacts;
}

const HOURS_IN_DIGEST_LINE = 3;

function kwhOf(use: number): Exact {
  return new Exact(use).div(UNITS_PER_KWH);
}

function hourBars(t: Catalogue, byHour: number[], days: number): Bars {
  const title = meterText[t.language].byHour;
  const daily = (use: number): string => kwhOf(use).div(days).toFixed(2);
  const bars = byHour.map((use, hour) => ({
    label: clockText(hour * 60),
    value: use / days / UNITS_PER_KWH,
    text: daily(use),
  }));
  const facts = Array.from({ length: 24 / HOURS_IN_DIGEST_LINE }, (_, line) => {
    const [from, to] = [line * HOURS_IN_DIGEST_LINE, (line + 1) * HOURS_IN_DIGEST_LINE];
    const use = byHour.slice(from, to).reduce((sum, inHour) => sum + inHour);
    return { label: t.span(clockText(from * 60), clockText(to * 60)), value: daily(use) };
  });
  return { type: "bars", title, bars, upright: true, digest: { type: "facts", title, facts } };
}

/** What was read, what was left out and what was assumed. */
export function fileReport(
  t: Catalogue,
  readings: Readings,
  { setups, leftOut, readingDay, demand }: MeterQuestion,
): { facts: MeterFacts; cautions: string[]; blocks: Block[]; notes: string[] } {
  const m = meterText[t.language];
  const { slotMinutes, sources } = readings;
  const periods = setups.map(({ period }) => period);
  const profile = profileOf(readings, periods);
  const span = { first: periods[0]?.first ?? "", last: periods.at(-1)?.last ?? "" };
  const [kwh, peakKw] = [
    kwhOf(profile.total).toFixed(),
    profile.peak === undefined ? null : kwhOf(profile.peak).toFixed(),
  ];
  const listed = (partOf: (source: Source) => string): string => [...new Set(sources.map(partOf))].join(", ");
  const read = {
    column: listed(({ column }) => column),
    unit: listed(({ unit }) => UNITS[unit]),
    timeZone: listed(({ zone }) => zone),
  };
  const summary: Facts = {
    type: "facts",
    title: m.file,
    facts: [
      { label: m.days, value: m.dayCount(profile.days), detail: t.period(span) },
      { label: m.use, value: `${t.decimal(kwh)} kWh` },
      ...(peakKw ? [{ label: m.peak(slotMinutes), value: `${t.decimal(peakKw)} kW` }] : []),
    ],
  };
  const why = leftOut.periods.length > 0 ? m.leftOutBills(leftOut.periods) : m.leftOutDays;
  const ofDemand = demandReport(
    t,
    demand,
    setups.map(({ month }) => month),
  );
  return {
    facts: {
      ...span,
      days: profile.days,
      slotMinutes,
      kwh,
      peakKw,
      leftOut: leftOut.periods,
      ...read,
      demand: ofDemand.facts,
    },
    cautions: [
      ...(leftOut.gaps.length > 0 ? [t.sentences([gapsText(t, leftOut.gaps), why])] : []),
      ...sourceCautions(t, readings),
      // A contract that was taken from the file cannot be too small for it.
      ...(demand && demand.given === undefined
        ? []
        : capacityCautions(t, readings, profile, setups[0]?.contract ?? NO_CONTRACT)),
      ...ofDemand.cautions,
    ],
    blocks: [...ofDemand.blocks, ...(profile.byHour ? [hourBars(t, profile.byHour, profile.days)] : []), summary],
    notes: [...ofDemand.notes, ...sourceSentences(t, readings), ...(readingDay ? [m.readingDay(readingDay)] : [])],
  };
}
