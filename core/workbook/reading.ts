import type { Area } from "../domain/areas.js";
import { LIMITS } from "../domain/limits.js";
import { literal } from "./sheet.js";

// Formulas that read what an analyst types. Each gives UNREAD for what it cannot read, an error value included.

export const UNREAD = '"?"';

function replacing(text: string, pairs: Record<string, string>): string {
  return Object.entries(pairs).reduce((inner, [old, by]) => `SUBSTITUTE(${inner},"${old}","${by}")`, text);
}

/** MATCH takes * and ? as wildcards, so they must not reach it. */
function lookedUp(text: string, spellings: string, meanings: string): string {
  return `INDEX(${meanings},MATCH(${replacing(text, { " ": "", "　": "", "*": "#", "?": "#" })},${spellings},0))`;
}

function unlessBlank(cell: string, blank: string, read: string): string {
  return `IFERROR(IF(TRIM(${cell})="",${blank},${read}),${UNREAD})`;
}

export function readArea(cell: string, defaultArea: Area): string {
  return unlessBlank(cell, literal(defaultArea), lookedUp(cell, "area_spelling", "area_meaning"));
}

/** 1 or 0. A blank is yes. */
export function readYesNo(cell: string): string {
  return unlessBlank(cell, "1", lookedUp(`${cell}&""`, "yes_no_spelling", "yes_no_meaning"));
}

export function readContract(cell: string, part: "unit" | "size"): string {
  const read = lookedUp(`ASC(${cell}&"")`, "contract_spelling", `contract_${part}`);
  return unlessBlank(cell, part === "unit" ? '"none"' : "0", read);
}

export function readKwh(cell: string): string {
  const digits = replacing(`LOWER(ASC(${cell}))`, { kwh: "", ",": "", " ": "" });
  // VALUE alone would take 1/2 for a date.
  const number = `IF(ISNUMBER(${cell}),${cell},IF(VALUE(${digits})&""=${digits},VALUE(${digits}),-1))`;
  return `IFERROR(IF(MEDIAN(0,${number},${LIMITS.kwh})=${number},ROUND(${number},0),${UNREAD}),${UNREAD})`;
}

/** Any spelling of a month or a day, as `year-month-` and perhaps a day. The numbers are Excel's dates of 2000 to 2099. */
export function monthText(cell: string): string {
  const typed = replacing(`ASC(TRIM(${cell}))`, { 月分: "", 年: "-", 月: "-", 日: "", "/": "-" });
  const isDate = `AND(ISNUMBER(${cell}),${cell}>=36526,${cell}<73051)`;
  const isCompact = `AND(LEN(${typed})=6,ISERROR(FIND("-",${typed})))`;
  const spelled = `IF(${isCompact},LEFT(${typed},4)&"-"&RIGHT(${typed},2),${typed})`;
  return `IFERROR(IF(${isDate},YEAR(${cell})&"-"&MONTH(${cell}),${spelled})&"-",${UNREAD})`;
}

/** `YYYY-MM`, from the result of `monthText`. */
export function readMonth(text: string): string {
  const end = `FIND("-",${text},6)`;
  const [year, month] = [`VALUE(LEFT(${text},4))`, `VALUE(MID(${text},6,${end}-6))`];
  const day = `VALUE("0"&SUBSTITUTE(MID(${text},${end},99),"-",""))`;
  const isValid = `AND(MID(${text},5,1)="-",${end}<9,${year}>=1900,${month}>=1,${month}<=12,${day}<=31)`;
  return `IFERROR(IF(${isValid},${year}&"-"&RIGHT("0"&${month},2),${UNREAD}),${UNREAD})`;
}
