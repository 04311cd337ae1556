import type { Entry } from "./entries.js";
import { CHARGES, TAKE_TEXT } from "./labels.js";
import type { Value } from "./pieces.js";
import { takes } from "./takes.js";

// A label owns only the values that it can have. The rest, such as a month after a due date, stand alone.

const FIGURES: readonly Value["type"][] = ["yen", "rate", "kwh", "number", "percent", "days", "code", "times"];
const SET_ASIDE_WHOLE: readonly Entry["kind"][] = [
  "otherMonth",
  "sold",
  "gas",
  "meterChange",
  "aside",
  "wheeling",
  "unitPrice",
];
const WITH_WORKING: readonly Entry["kind"][] = [...CHARGES, "fee", "rebate", "band"];

function isFigure({ type }: Value): boolean {
  return FIGURES.includes(type);
}

function leading(values: Value[], belongs: (value: Value, index: number) => boolean): Value[] {
  const end = values.findIndex((value, index) => !belongs(value, index));
  return end < 0 ? values : values.slice(0, end);
}

function ownValues({ kind, labels: [first], values }: Entry, isRunTogether: boolean): Value[] {
  if (kind === "none" || !first) return values;
  if (kind === "text") return values.length === 1 && values[0]?.type === "size" ? values : leading(values, isFigure);
  if (WITH_WORKING.includes(kind)) return values.filter(isFigure);
  if (SET_ASIDE_WHOLE.includes(kind)) {
    if (!isRunTogether) return values.filter(({ type }) => type !== "company" && type !== "word");
    const isNew = ({ type }: Value, index: number): boolean =>
      values.findIndex((other) => other.type === type) === index;
    const hasSeveral = kind === "otherMonth" || kind === "sold" || kind === "gas";
    const firstFigure = values.findIndex((value) => value.type !== "dates");
    return leading(
      values,
      (value, index) => index <= firstFigure || (hasSeveral && isFigure(value) && isNew(value, index)),
    );
  }
  const label = { ...first, kind };
  const start = values.findIndex((value) => takes(label, value));
  if (start < 0) return [];
  const { type } = values[start] as Value;
  if (kind === "date" || kind === "readingDay" || kind === "previousReadingDay" || kind === "month")
    return values.slice(start, start + 1);
  const isName = TAKE_TEXT.includes(kind) || kind === "code" || kind === "supplyPoint";
  return leading(values.slice(start), (value) => (isName ? takes(label, value) : value.type === type));
}

const MOST_ENTRIES_IN_A_LINE = 3;

/** Each month starts an entry, so that `12月 280kWh 1月 300kWh` are two. */
function standingAlone(entry: Entry, values: Value[]): Entry[] {
  const alone: Entry[] = [];
  for (const value of values) {
    if (alone.length === 0 || value.type === "dates")
      alone.push({ ...entry, kind: "none", labels: [], values: [], isProse: value.isProse });
    alone.at(-1)?.values.push(value);
  }
  return alone;
}

export function withOwnValues(entries: Entry[]): Entry[] {
  const counts = new Map<number, number>();
  for (const { row, kind } of entries) if (kind !== "text") counts.set(row, (counts.get(row) ?? 0) + 1);
  return entries.flatMap((entry) => {
    if (entry.kind === "none") return standingAlone(entry, entry.values);
    const own = new Set(ownValues(entry, (counts.get(entry.row) ?? 0) > MOST_ENTRIES_IN_A_LINE));
    const start = Math.max(
      0,
      entry.values.findIndex((value) => own.has(value)),
    );
    const [before, after] = [
      entry.values.slice(0, start),
      entry.values.slice(start).filter((value) => !own.has(value)),
    ];
    return [...standingAlone(entry, before), { ...entry, values: [...own] }, ...standingAlone(entry, after)];
  });
}
