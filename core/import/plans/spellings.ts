import type { CellKind } from "../../book/cells.js";
import type { PlanFault, PlanValueKind } from "../../book/plan-file/faults.js";
import { readVersion, valueAt } from "../../book/plan-file/read-plans.js";
import { type PlanVersion, WEEKDAYS } from "../../domain/plan.js";
import { dateIn, plainCell } from "../../files/cells.js";
import { folded } from "../../files/headings.js";
import { type Measure, MEASURES, yenPer } from "../../files/units.js";
import { withoutQuotes } from "../../parse/read/normalize.js";
import { cellValue } from "../tables/cell-values.js";
import { figureValue } from "../tables/figure-values.js";

// From a value as people write it, and as commands take it, to a plan file's own spelling.

/** The sets of keys around a value, the nearest first, and the value's own key. */
interface Place {
  around: Record<string, unknown>[];
  key: string;
}

/** Gives undefined, or anything else that fails the check, for what it cannot read. */
type Speller = (text: string, place: Place) => string | boolean | undefined;

function nearest({ around }: Place, key: string): string {
  const value = around.find((keys) => key in keys)?.[key];
  return typeof value === "string" ? value.normalize("NFKC").toLowerCase() : "";
}

function figure(kind: CellKind, measureAt: (place: Place) => Measure): Speller {
  return (text, place) => {
    const [, number = text, qualifier = ""] = /^(.+?) ?\((.+)\)$/.exec(text) ?? [];
    const value = figureValue(number, { kind, measure: measureAt(place), qualifiers: [folded(qualifier)] });
    return typeof value === "string" ? value : undefined;
  };
}

/** `300円/kVA` is a price only where the charge is for each kVA. */
function yenMeasure(place: Place): Measure {
  const units: Record<string, string> = {
    rate: nearest(place, "per"),
    over_rate: nearest(place, "unit"),
    yen: nearest(place, "kind") === "per_kw" ? "kw" : "",
  };
  // A fee's amounts by month stand under its `yen`.
  const unit = units[place.around[1]?.yen === place.around[0] ? "yen" : place.key];
  return unit ? yenPer(`${unit} 1${unit}`) : MEASURES.yen;
}

function wordFrom(words: Record<string, string>): (text: string) => string | undefined {
  return (text) => Object.keys(words).find((word) => `${word.toLowerCase()} ${words[word]}`.split(" ").includes(text));
}

const CLOCK = /^(?:翌日?)?(午前|午後)?(\d\d?)(?::(\d\d)|時(?:(\d\d)分)?)?(am|pm)?$/;

/** An end of 7:59 is the same as one of 8:00. Any other minutes cannot be kept, so they are not read. */
function hourIn(text: string, isEnd: boolean): number | undefined {
  const [, before, hour, afterColon, inKanji, after] = CLOCK.exec(text) ?? [];
  const minutes = Number(afterColon ?? inKanji ?? 0);
  if (!hour || (minutes !== 0 && !(isEnd && minutes === 59))) return undefined;
  // 午前12時 and 午後12時 are each used for both noon and midnight.
  if (before && hour === "12") return undefined;
  const isAfternoon = before === "午後" || after === "pm";
  return (after ? Number(hour) % 12 : Number(hour)) + (isAfternoon ? 12 : 0) + (minutes === 59 ? 1 : 0);
}

function hoursIn(text: string): string | undefined {
  const ends = text.replace(/ |まで$/g, "").split(/[-~ー]|から|to/);
  const [first, end] = ends.map((each, index) => hourIn(each, index > 0));
  if (ends.length !== 2 || first === undefined || end === undefined) return undefined;
  // 25:00 is one in the next morning.
  return `${first === 24 ? 0 : first}-${end > 24 && end - 24 < first ? end - 24 : end}`;
}

function dayOfYearIn(text: string): string | undefined {
  const [, month, day = ""] = /^(\d\d?)[-/月](\d\d?)日?$/.exec(text) ?? [];
  return month && `${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
}

function sizeIn(text: string, place: Place): string | undefined {
  const [, size, unit] = /^([\d.]+) ?([a-z]*)$/.exec(text) ?? [];
  return !unit || unit === nearest(place, "unit") ? size : undefined;
}

const SPELLERS: Partial<Record<PlanValueKind, Speller>> = {
  area: (text) => cellValue(text, "area"),
  start: dateIn,
  month: dateIn,
  basicPer: (text) => cellValue(text, "basicPer"),
  hours: hoursIn,
  dayOfYear: dayOfYearIn,
  monthOfYear: (text) => text.replace(/月$/, ""),
  yen: figure("yen", yenMeasure),
  rate: figure("rate", () => MEASURES.yenPerKwh),
  factor: figure("factor", () => MEASURES.yen),
  weight: figure("factor", ({ key }) => (key === "unit" ? MEASURES.yenPerKwh : MEASURES.none)),
  fuelPrice: figure("fuelPrice", () => MEASURES.yenPerKilolitre),
  kwh: figure("whole", () => MEASURES.kwh),
  size: sizeIn,
  percent: (text) => text.replace(/ ?%$/, ""),
  unit: wordFrom({ A: "アンペア", kVA: "キロボルトアンペア", kW: "キロワット" }),
  days: wordFrom({ all: "毎日 全日", weekday: "weekdays 平日", holiday: "holidays 休日" }),
  fuel: wordFrom({ area: "エリア", published: "公表単価", none: "なし" }),
  weekday: (text) => {
    const index = [..."日月火水木金土"].indexOf(text.replace(/曜日?$/, ""));
    return WEEKDAYS[index] ?? text.replace(/^(sun|mon|tue|wed|thu|fri|sat)(s|nes|rs|ur)?day$/, "$1");
  },
  boolean: (text) => ({ yes: true, no: false })[cellValue(text, "yesNo")],
};

/** Puts our spelling in the place of a value or key that the check could not read. Gives whether it had one. */
function respell(version: unknown, fault: PlanFault): boolean {
  if (fault.code !== "unreadable") return false;
  const { path, value, expected, isKey } = fault;
  const around = path.map((_, index) => Object(valueAt(version, path.slice(0, index))) as Record<string, unknown>);
  const [parent, key] = [around.at(-1), String(path.at(-1))];
  const text = withoutQuotes(plainCell(value)).trim();
  const spelled = text ? SPELLERS[expected]?.(text, { around: around.reverse(), key }) : undefined;
  if (!parent || spelled === undefined || spelled === parent[key] || (isKey && String(spelled) in parent)) return false;
  parent[isKey ? String(spelled) : key] = isKey ? parent[key] : spelled;
  if (isKey) delete parent[key];
  return true;
}

// A key is read in the first round, and the value under it in the second.
const ROUNDS = 2;

/** As `readVersion`, but it takes `九州`, `2025/04/01`, `1,180.50`, `15円` and `22:00-8:00` too. */
export function readWrittenVersion(given: unknown): PlanVersion | PlanFault[] {
  let read = readVersion(given);
  if (!Array.isArray(read)) return read;
  // Versions that share an alias must not see each other's changes.
  const version: unknown = JSON.parse(JSON.stringify(given ?? null));
  const written = new Map(read.map((fault) => [fault.path.join("."), fault]));
  for (let round = 0; round < ROUNDS && Array.isArray(read); round++) {
    if (read.filter((fault) => respell(version, fault)).length === 0) break;
    read = readVersion(version);
  }
  // A value that is still wrong is named as the file has it.
  const asWritten = (fault: PlanFault): PlanFault =>
    (fault.code === "unreadable" && written.get(fault.path.join("."))) || fault;
  return Array.isArray(read) ? read.map(asWritten) : read;
}
