import { isDay } from "../../domain/calendar/day.js";
import type { Price } from "../../domain/charges/price.js";
import type { PlanVersion } from "../../domain/plan.js";
import { MEASURES } from "../../files/units.js";
import { JA } from "../../text/basics.js";
import { catalogues } from "../../text/catalogue.js";
import type { Language } from "../../text/language.js";
import { cellValue } from "../tables/cell-values.js";
import { bandsFormat, impliedSeasonCells, seasonsFormat } from "./bands.js";
import { basicFormat } from "./basic.js";
import { BLANKS, type Choices, chosenIn, POWER_FACTOR_CHOICES, SUPPLY_CHOICES, wordFor } from "./choices.js";
import { extrasFormat } from "./extras.js";
import type { FieldName } from "./fields.js";
import { cappedFormat, cappingCells, fuelFormat } from "./fuel.js";
import { inColumnOrder } from "./headings.js";
import { holidaysFormat } from "./holidays.js";
import { SheetRow } from "./row.js";
import { priceCell, type SheetCells, type SheetFormat } from "./written.js";

function textFormat(field: FieldName): SheetFormat<string> {
  return { write: (text) => ({ [field]: text }), read: (row) => row.text(field) };
}

/** Excel leaves 2026年11月分 as it is, where it would turn 2026-11 into a day. */
function dateFormat(field: FieldName): SheetFormat<string> {
  return {
    ...textFormat(field),
    write: (date, language) => ({ [field]: language === "ja" && !isDay(date) ? JA.billOf(date) : date }),
  };
}

function priceFormat(field: FieldName): SheetFormat<Price> {
  return {
    write: (price, language) => ({ [field]: priceCell(price, language) }),
    read: (row) =>
      row.read(field, (text) =>
        chosenIn(BLANKS, text) === "none" ? undefined : row.figureIn(field, text, "yen", MEASURES.yen),
      ),
  };
}

function choiceFormat<Value extends string>(field: FieldName, choices: Choices<Value>): SheetFormat<Value> {
  return {
    write: (value, language) => ({ [field]: wordFor(choices, value, language) }),
    read: (row) => {
      const choice = row.choice(field, choices);
      return row.at(field, choice === "none" ? undefined : choice);
    },
  };
}

function quotedName(name: string): string {
  return /[;；、,"]|^\s|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

/** How each key of a plan goes to a sheet and back. The compiler asks here for any key that a plan gains. */
const PLAN_FORMATS: { [Key in keyof Required<PlanVersion>]: SheetFormat<Exclude<PlanVersion[Key], undefined>> } = {
  id: textFormat("id"),
  name: textFormat("name"),
  aliases: {
    write: (aliases) => ({ aliases: aliases.map(quotedName).join("; ") }),
    read: (row) => row.names("aliases"),
  },
  retailer: textFormat("retailer"),
  area: {
    write: (area, language) => ({ area: catalogues[language].names.areas[area] }),
    read: (row) => row.read("area", (text) => cellValue(text, "area")),
  },
  from: dateFormat("from"),
  to: dateFormat("to"),
  supply: choiceFormat("supply", SUPPLY_CHOICES),
  power_factor: choiceFormat("power_factor", POWER_FACTOR_CHOICES),
  basic: basicFormat,
  seasons: seasonsFormat,
  holidays: holidaysFormat,
  bands: bandsFormat,
  discounts: extrasFormat("discount"),
  fees: extrasFormat("fee"),
  minimum: priceFormat("minimum"),
  debit_discount: priceFormat("debit_discount"),
  fuel: fuelFormat,
  capped: cappedFormat,
  unverified: { write: (marks) => ({ unverified: marks.join(" ") }), read: (row) => row.words("unverified") },
  source: textFormat("source"),
};

/** A version's cells that are not blank. */
export function cellsOfPlan(plan: PlanVersion, language: Language): Map<string, string> {
  const cells: SheetCells = {};
  for (const [key, format] of Object.entries(PLAN_FORMATS) as [keyof PlanVersion, SheetFormat<unknown>][])
    if (plan[key] !== undefined) Object.assign(cells, format.write(plan[key], language));
  Object.assign(cells, cappingCells(plan, language), impliedSeasonCells(plan));
  return new Map(inColumnOrder(Object.keys(cells)).flatMap((key) => (cells[key] ? [[key, cells[key]] as const] : [])));
}

/** A row as a plan file would hold it, not yet checked. */
export function planInRow(row: SheetRow): Record<string, unknown> {
  return Object.fromEntries(Object.entries(PLAN_FORMATS).map(([key, { read }]) => [key, read(row)]));
}
