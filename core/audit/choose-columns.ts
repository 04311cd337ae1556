import { GIVEN_BASIC, GIVEN_ENERGY } from "../domain/given-prices.js";
import { plainCell } from "../files/cells.js";
import { badCell } from "../files/grid.js";
import { folded, type Heading } from "../files/headings.js";
import { fileText } from "../files/text.js";
import { agreedScale } from "../files/units.js";
import { valueNamed } from "../parse/read/vocabulary.js";
import { PRICE_COLUMNS } from "./aliases.js";
import { type Column, measureOf, UNIT_SPELLINGS } from "./layout.js";
import { isByDebit } from "./payment.js";
import type { Advice } from "./reading-text.js";
import { badAudit } from "./refusal.js";
import type { Source } from "./source.js";

/** A heading that could be one of our columns. */
export interface Candidate extends Heading {
  position: number;
  heading: string;
  isLoose: boolean;
}

const FOR_ELECTRICITY = /電気|電力|electric/i;
const OTHER_EXPENSE =
  /(ガス|水道|灯油|通信|電話|携帯|ネット)(代|料|費|請求|使用)|家賃|^(ガス|水道|灯油)$|\b(gas|water|rent)\b/i;

const EVIDENCE: Partial<Record<string, (cell: string) => boolean>> = {
  area: (cell) => valueNamed(plainCell(cell), "area") !== undefined,
  debit: (cell) => isByDebit(cell) !== undefined,
};

/** Whether the file also has the cost of something else, so that its sum is more than the electricity bill. */
export function otherExpenseIn(headings: readonly string[]): string | undefined {
  return headings.find((heading) => OTHER_EXPENSE.test(heading.trim()));
}

export function isForElectricity({ heading }: Pick<Column, "heading">): boolean {
  return FOR_ELECTRICITY.test(heading);
}

function scaleFor({ name, qualifiers }: Candidate): ReturnType<typeof agreedScale> {
  return agreedScale(qualifiers, measureOf(name));
}

function preferring(candidates: Candidate[], test: (candidate: Candidate) => boolean): Candidate[] {
  return candidates.some(test) ? candidates.filter(test) : candidates;
}

/** Nothing where all that fits is a loose name with a qualifier that the column does not take, as 金額(ガス) is. */
function chosenOf(rivals: Candidate[], { headings, sheet, headerIndex }: Source, advice: Advice): Column | undefined {
  const isReadable = (candidate: Candidate): boolean => typeof scaleFor(candidate) === "number";
  const isNeeded = ({ name }: Candidate): boolean => name === "total" || name === "kwh";
  let best = rivals.filter((candidate) => !candidate.isLoose || isReadable(candidate) || isNeeded(candidate));
  if (otherExpenseIn(headings)) best = preferring(best, isForElectricity);
  // Beside what was billed, 電気料金 is a part of it.
  else if (best.some((one) => !one.isLoose && one.heading.includes("請求")))
    best = best.filter((one) => one.heading.includes("請求") || !isForElectricity(one));
  const [chosen, second] = preferring(
    preferring(best, ({ isLoose }) => !isLoose),
    isReadable,
  );
  if (!chosen) return undefined;
  const { name, position, heading, qualifiers } = chosen;
  const scale = scaleFor(chosen);
  if (typeof scale !== "number")
    throw badCell({ sheet }, headerIndex, heading, (t) => fileText[t.language].unknownQualifier(scale.refused));
  if (!second) return { name, position, heading, qualifiers, scale };
  if (chosen.isLoose && !isNeeded(chosen) && name !== "month") return undefined;
  throw badAudit((text) => text.twice(name, [heading, second.heading]) + text.advice[advice].column(name));
}

/** One column for each name that some heading has. */
export function chooseColumns(candidates: readonly Candidate[], source: Source, advice: Advice): Map<string, Column> {
  const columns = new Map<string, Column>();
  const has = (...names: string[]): boolean => candidates.some(({ name }) => names.includes(name));
  const isSpare = ({ name, isLoose, position }: Candidate): boolean => {
    if (name === "period") return has("month", "last");
    // Dates tell the month better than a loose name does.
    if (name === "month") return isLoose && has("last");
    // 管轄 may hold branches and 支払区分 codes, so such a column counts only where a cell bears it out.
    const isBorneOut = EVIDENCE[name];
    return isLoose && isBorneOut !== undefined && !source.firstRows.some((cells) => isBorneOut(cells[position] ?? ""));
  };
  for (const name of new Set(candidates.map((candidate) => candidate.name))) {
    const rivals = candidates.filter((candidate) => candidate.name === name && !isSpare(candidate));
    const column = name === "year" && rivals.length > 1 ? undefined : chosenOf(rivals, source, advice);
    if (column) columns.set(name, column);
  }
  // A plain 単位 belongs to the column on its left.
  const position = (columns.get("contract")?.position ?? NaN) + 1;
  const heading = source.headings[position] ?? "";
  const holdsUnits = source.firstRows.some((cells) => Object.hasOwn(UNIT_SPELLINGS, plainCell(cells[position] ?? "")));
  if (!columns.has("contractUnit") && /^(単位|unit)$/.test(folded(heading)) && holdsUnits)
    columns.set("contractUnit", { name: "contractUnit", position, heading, qualifiers: [], scale: 0 });
  if (!columns.has("month")) columns.delete("year");
  const hasPrices = [GIVEN_BASIC, GIVEN_ENERGY].every((names) => names.some((name) => columns.has(name)));
  if (!hasPrices) for (const name of PRICE_COLUMNS) columns.delete(name);
  return columns;
}
