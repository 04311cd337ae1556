import { addMonths, type Month } from "../../domain/calendar/month.js";
import { plainCell } from "../../files/cells.js";
import { cellValue } from "../tables/cell-values.js";
import type { ColumnReader, KeyHeading } from "./columns.js";
import { readLabel, type Label } from "./labels.js";
import type { Facets } from "./words.js";

/** The bill for a month of use is the next month's. A text that says 使用分 has been moved on already. */
export function asBills(facets: Facets, text: string): Facets {
  if (facets.monthOfYear) return { ...facets, isUse: true };
  const bill = (month?: Month): Month | undefined => month && addMonths(month, text.includes("使用") ? 0 : 1);
  return { ...facets, month: bill(facets.month), from: bill(facets.from), to: bill(facets.to) };
}

/** A bare number means what its column says. */
function spelledOut(cell: string, { name }: KeyHeading): string {
  const text = plainCell(cell);
  if (name === "year" || name === "fiscal_year")
    return text.replace(/(?<=^(?!fy).*[\d元])年?$/, name === "year" ? "年" : "年度");
  return /^\d\d?$/.test(text) && name.endsWith("month") ? `${text}月` : cell;
}

function only(facets: Facets): Label {
  return { facets, units: [] };
}

/** What a filled cell of a key column says of its row's figures; undefined where it is not understood. */
export function rowLabel(cell: string, key: KeyHeading, reader: ColumnReader): Label | undefined {
  const { name, isUse } = key;
  if (name === "remarks") return only({});
  if (name === "source") return only({ source: cellValue(cell, "text") });
  if (name === "plan") return readLabel(cell)?.facets.supply ? readLabel(cell) : only({ plan: cell.trim() });
  if (name === "first_day") {
    const answer = cellValue(cell, "yesNo");
    return answer === "yes" || answer === "no" ? only({ firstDay: answer === "yes" }) : undefined;
  }
  const label = reader.labelOf(spelledOut(cell, key));
  if (!label) return undefined;
  const facets = isUse ? asBills(label.facets, cell) : label.facets;
  if (name !== "from" && name !== "to") return { ...label, facets };
  return facets.month ? only({ [name]: facets.month }) : undefined;
}
