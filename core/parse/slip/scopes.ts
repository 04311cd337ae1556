import { type Entry, labelText, valuesOf } from "./entries.js";
import { CHARGES, type LabelKind } from "./labels.js";

// A heading such as 売電 or 前月分 says whose figures the lines below it are.

function isHeading({ values }: Entry): boolean {
  return values.every(({ type }) => type === "dates");
}

export function isReceipt(entry: Entry): boolean {
  return entry.kind === "title" && labelText(entry).includes("領収");
}

function isCharge({ kind }: Entry): boolean {
  return CHARGES.includes(kind as LabelKind);
}

function returnsToThisBill(entry: Entry, section: Entry["kind"]): boolean {
  const { kind } = entry;
  if (kind === "bought" || (kind === "thisMonth" && section === "otherMonth")) return true;
  if (section === "gas" || section === "sold")
    return kind === "plan" && valuesOf(entry, "plan").length > 0 ? true : /^(?:電気|でんき)/.test(labelText(entry));
  return (kind === "title" && !isReceipt(entry)) || kind === "heading";
}

/** Marks what stands under a heading for gas, electricity sold, wheeling or a month such as 前年同月. */
export function markSections(entries: Entry[]): void {
  let section: Entry["kind"] | undefined;
  let [hasUse, hasCharges, hasBasic, isInWheeling] = [false, false, false, false];
  for (const entry of entries) {
    const { kind } = entry;
    if (entry.isProse) continue;
    if (section && (returnsToThisBill(entry, section) || (section !== "gas" && isCharge(entry) && !hasCharges)))
      section = undefined;
    if (
      isHeading(entry) &&
      (kind === "sold" || kind === "gas" || (kind === "otherMonth" && !/比|グラフ|見る/.test(labelText(entry))))
    )
      section = kind;
    // The receipt below a paper slip is last month's.
    if (hasUse && isReceipt(entry)) section = "otherMonth";
    hasUse ||= kind === "use" && entry.values.length > 0 && !section;
    if (section) entry.scope = section === "otherMonth" ? "doubtful" : "foreign";
    // Wheeling has a basic and an energy charge of its own.
    if (isInWheeling && hasBasic && (kind === "basic" || kind === "energy")) entry.scope = "foreign";
    else isInWheeling = kind === "wheeling" || (isInWheeling && !isCharge(entry));
    hasBasic ||= (kind === "basic" || kind === "minimum-charge") && entry.scope === "own";
    hasCharges ||= isCharge(entry) && entry.scope === "own" && entry.values.length > 0;
  }
}

/** Marks what follows another month's name: the rest of its line or, under a heading, the lines below. */
export function markOtherMonths(entries: Entry[], isOtherMonth: (entry: Entry) => boolean | undefined): void {
  const rowsWithFigures = new Set(entries.filter((entry) => !isHeading(entry)).map(({ row }) => row));
  const isOneLine = entries.at(-1)?.row === 0;
  let opened: Entry | undefined;
  let hasCharges = false;
  for (const entry of entries) {
    const isOther = entry.isProse ? undefined : isOtherMonth(entry);
    const isPastItsLine =
      opened && (isOneLine ? !isHeading(opened) : rowsWithFigures.has(opened.row) && entry.row > opened.row);
    const returns = entry.row !== opened?.row && returnsToThisBill(entry, "otherMonth");
    if (isOther === false || isPastItsLine || returns || (isCharge(entry) && !hasCharges && entry.row !== opened?.row))
      opened = undefined;
    if (isOther) opened = entry;
    if (opened && entry.scope === "own") entry.scope = isOther ? "foreign" : "doubtful";
    hasCharges ||= isCharge(entry) && entry.scope === "own" && entry.values.length > 0;
  }
}
