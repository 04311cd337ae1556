import { folded, type OwnHeadings, ownName } from "../../files/headings.js";
import type { MeterTable, Series } from "../layouts/series.js";
import { badMeterFile } from "../refusal.js";
import type { Statement } from "./surroundings.js";
import type { Warning } from "./warning.js";
import { isAgainst, type Kind, type Meaning, meaningOf } from "./words.js";

/** A series with what its own labels say. */
export interface Candidate extends Series {
  own: Meaning;
}

export interface Choice {
  series: Candidate;
  isNamed: boolean;
  warnings: Warning[];
}

/** Why a table has no series that can be billed.  */
export interface NoChoice {
  code: "not-bought" | "unclear" | "own-power" | "absent";
  /** The words at fault. */
  words: string[];
  /** The headings that the user could name, which leaves out any in yen or the like. */
  choices: string[];
}

const ENERGY_UNIT = /[km]?wh?$/;

function candidateOf(series: Series): Candidate {
  return { ...series, own: meaningOf(series.labels.join(" "), "header") };
}

function isNotEnergy({ units }: Meaning): boolean {
  return units.some((unit) => /[円銭]|yen|jpy|°c|m3|メートル/.test(unit));
}

function isOtherThanBought(own: Meaning): boolean {
  return own.kinds.some(isAgainst) || isNotEnergy(own);
}

function noChoice(code: NoChoice["code"], words: string[], all: readonly Candidate[]): NoChoice {
  return { code, words, choices: headingsOf(all.filter(({ own }) => !isNotEnergy(own))) };
}

function headingsOf(series: readonly Series[]): string[] {
  return series.map(({ heading }) => heading);
}

function saysBought({ kinds }: Meaning): boolean {
  return kinds.includes("bought") || kinds.includes("use");
}

/** How well a series' own labels show that it is energy bought. 0 where they show nothing. */
function strengthOf({ own }: Candidate): number {
  const { kinds, units, isRunning, isDemand, hasOtherWords } = own;
  const isEnergy =
    kinds.includes("energy") || ((isRunning || units.some((unit) => ENERGY_UNIT.test(unit))) && !hasOtherWords);
  if (!saysBought(own) && !isEnergy) return 0;
  const isPower = isDemand || units.some((unit) => unit.endsWith("w"));
  return 8 + (kinds.includes("bought") ? 8 : 0) - (isPower ? 4 : 0) - (hasOtherWords ? 2 : 0) - (isRunning ? 1 : 0);
}

function holdsFigures(series: Series): boolean {
  return series.read().cells.some(({ text }) => /[1-9１-９]/.test(text));
}

/** Where a home makes power, a monitor's consumption counts that too. A retailer's 使用量 beside 売電量 does not. */
function ownPowerBeside(series: Candidate, all: readonly Candidate[]): Candidate | undefined {
  if (series.own.kinds.includes("bought")) return undefined;
  const makes: Kind[] = series.heading.includes("消費") ? ["generated", "sold"] : ["generated"];
  return all.find((other) => other.own.kinds.some((kind) => makes.includes(kind)) && holdsFigures(other));
}

function strongestOf(candidates: readonly Candidate[]): Candidate[] {
  const most = Math.max(...candidates.map(strengthOf));
  return candidates.filter((candidate) => strengthOf(candidate) === most);
}

function warningsOn(series: Candidate, all: readonly Candidate[], around: readonly Statement[]): Warning[] {
  // A title that speaks of what is sold is explained where another column holds that.
  const isExplained = (kind: Kind): boolean =>
    kind !== "other" && all.some((other) => other !== series && other.own.kinds.includes(kind));
  return around
    .filter(
      ({ kinds, text }) =>
        kinds.some((kind) => isAgainst(kind) && !isExplained(kind)) || /推[定計]|補[完間]|欠測|estimat/i.test(text),
    )
    .map(({ text }) => ({ code: "unapplied", words: text }));
}

function namedChoice(all: readonly Candidate[], around: readonly Statement[], own: OwnHeadings): Choice | NoChoice {
  const isCalled = (text: string): boolean => ownName(own, text) !== undefined;
  const exact = all.filter(({ heading }) => own.has(folded(heading)));
  // A table of one kind has its name in its title.
  const titles = all.length === 1 ? around.map(({ text }) => text) : [];
  const named =
    exact.length > 0 ? exact : all.filter(({ heading, labels }) => [heading, ...labels, ...titles].some(isCalled));
  const [series, another] = strongestOf(named);
  if (!series) return noChoice("absent", [...own.keys()], all);
  if (another) return noChoice("unclear", headingsOf(named), all);
  const isDoubtful = isOtherThanBought(series.own) || ownPowerBeside(series, all) !== undefined;
  const warnings: Warning[] = isDoubtful ? [{ code: "named", words: series.heading }] : [];
  return { series, isNamed: true, warnings: [...warnings, ...warningsOn(series, all, around)] };
}

/** The series that is energy bought: the one that the user names, or else the one that the file says so of. */
export function chooseSeries(table: MeterTable, around: readonly Statement[], own?: OwnHeadings): Choice | NoChoice {
  if (table.series.length === 0) throw badMeterFile((m) => m.noReadings);
  const all = table.series.map(candidateOf);
  if (own) return namedChoice(all, around, own);
  const possible = all.filter((series) => !isOtherThanBought(series.own));
  const titleSaysBought = around.some((statement) => statement.isFirm && saysBought(statement));
  const strongest = strongestOf(possible);
  const isUnsaid = strongest.every((series) => strengthOf(series) === 0);
  // With no word for it, a series counts only where it is the one whose header says nothing else.
  const fitting = isUnsaid
    ? strongest.filter((series) => !series.own.hasOtherWords || (all.length === 1 && titleSaysBought))
    : strongest;
  const [series, another] = fitting;
  if (possible.length === 0) return noChoice("not-bought", headingsOf(all), all);
  if (!series || another) return noChoice("unclear", headingsOf(series ? fitting : all), all);

  const against = around.find(
    (statement) => statement.isFirm && statement.kinds.some(isAgainst) && !saysBought(statement),
  );
  if (against && !saysBought(series.own))
    return { code: "not-bought", words: [against.text], choices: isNotEnergy(against) ? [] : [against.text] };
  const maker = ownPowerBeside(series, all);
  if (maker) return noChoice("own-power", headingsOf([series, maker]), all);
  const warnings = warningsOn(series, all, around);
  if (series.own.hasOtherWords) warnings.push({ code: "unknown-words", words: series.labels.join(" ") });
  else if (
    isUnsaid &&
    !around.some(({ kinds, units }) => kinds.length > 0 || units.some((unit) => ENERGY_UNIT.test(unit)))
  )
    warnings.push({ code: "unlabelled", words: series.heading });
  return { series, isNamed: false, warnings };
}
