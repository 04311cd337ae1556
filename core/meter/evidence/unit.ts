import { Exact } from "../../domain/money/exact.js";
import { numberIn, plainCell } from "../../files/cells.js";
import { isBlank, isFigure, once, UNITS_PER_KWH } from "../cells.js";
import type { MeterTable, SlotCell, SlotCells } from "../layouts/series.js";
import { badMeterFile, badMeterRow } from "../refusal.js";
import type { Choice } from "./choose.js";
import type { Statement } from "./surroundings.js";
import type { Warning } from "./warning.js";
import { meaningOf } from "./words.js";

export const UNITS = { kwh: "kWh", wh: "Wh", kw: "kW", w: "W" } as const;

/** kW and W are a slot's average power. */
export type Unit = keyof typeof UNITS;

interface UnitRead {
  unit: Unit;
  /** Whether the file or the user says so. */
  isStated: boolean;
  warnings: Warning[];
}

function isUnit(word: string): word is Unit {
  return Object.hasOwn(UNITS, word);
}

function spelled(unit: string): string {
  return unit
    .replace(/m(?=w)/, "M")
    .replace(/(?<![a-jl-z])w/, "W")
    .replace("°c", "°C")
    .replace("m3", "m³");
}

/** Panasonic's AiSEG2 writes whole Wh under this header, and no unit. */
function isAiseg(table: MeterTable, { cells }: SlotCells): boolean {
  return table.series.some(({ heading }) => heading === "主幹買電") && cells.every(({ text }) => !/[.,]/.test(text));
}

/** A unit that every figure has in its own cell, as a number format can give it. */
function unitOfCells({ cells }: SlotCells): string[] | undefined {
  const texts = [...new Set(cells.map(({ text }) => text))].map(plainCell).filter(isFigure);
  const [unit, another] = new Set(texts.map((text) => /k?wh?$/.exec(text)?.[0] ?? ""));
  return unit && another === undefined ? [unit] : undefined;
}

/** The unit that the series' own cells or labels name, or else its surroundings. One that cannot be converted is refused. */
export function unitOf(
  table: MeterTable,
  { series, isNamed }: Choice,
  slots: SlotCells,
  around: readonly Statement[],
  named?: Unit,
): UnitRead {
  const firm = around.filter(({ isFirm }) => isFirm);
  const ofTable = [...new Set(firm.flatMap(({ units }) => units))];
  // A title may give the units of several columns, as in 単位:kWh、円.
  const others = table.series.filter(({ heading }) => heading !== series.heading);
  const energies = ofTable.filter((unit) => /wh$|^[乗倍×]/.test(unit));
  const own = unitOfCells(slots) ?? [...new Set([...series.own.units, ...(named ? [named] : [])])];
  const stated = own.length > 0 ? own : energies.length > 0 ? energies : ofTable;
  const isDemand =
    series.own.isDemand ||
    (!series.own.kinds.some((kind) => kind !== "energy") && firm.some((statement) => statement.isDemand));
  const [unit = isDemand ? "kw" : isAiseg(table, slots) ? "wh" : "kwh", another] = stated;
  const refused = stated.find((word) => !isUnit(word));
  if (!isUnit(unit) || refused) throw badMeterFile((m) => m.otherUnit(spelled(refused ?? unit)));
  if (another) throw badMeterFile((m) => m.twoUnits(spelled(unit), spelled(another)));
  // Only a half hour's demand is surely its average: an hour's or a day's is the highest of its half hours.
  if (unit.endsWith("w") && !((isDemand && slots.slotMinutes === 30) || (isNamed && slots.slotMinutes <= 60)))
    throw badMeterFile((m) => m.otherUnit(spelled(unit)));

  const explained = [unit, ...others.flatMap(({ labels }) => meaningOf(labels.join(" "), "header").units)];
  const warnings = around
    .filter(({ units }) => units.some((word) => !explained.includes(word)))
    .map(({ text }): Warning => ({ code: "unapplied", words: text }));
  if (unit.endsWith("w") && !isDemand) warnings.push({ code: "named", words: series.heading });
  return { unit, isStated: stated.length > 0, warnings };
}

/** Reads a cell in millionths of a kWh. Only a float's noise lies past those, and it is rounded half up. */
export function figureReader(
  unit: Unit,
  slotMinutes: number,
  hasDecimalCommas: boolean,
): (cell: SlotCell) => number | undefined {
  const read = once((text): number | undefined => {
    const cell = plainCell(text);
    if (isBlank(cell)) return undefined;
    const number = numberIn(cell.replace(/^\./, "0.").replace(/\.$/, ""), { hasDecimalCommas, isSmall: true });
    const own = number?.unit || unit;
    if (!number || number.value.startsWith("-") || !isUnit(own) || (own.endsWith("w") && own !== unit)) return NaN;
    return new Exact(number.value)
      .times(own.startsWith("k") ? UNITS_PER_KWH : UNITS_PER_KWH / 1000)
      .times(own.endsWith("w") ? slotMinutes / 60 : 1)
      .toDecimalPlaces(0, Exact.ROUND_HALF_UP)
      .toNumber();
  });
  return ({ text, rowIndex }) => {
    const use = read(text);
    if (Number.isNaN(use)) throw badMeterRow(rowIndex, (m) => m.notUse(text.trim()));
    return use;
  };
}
