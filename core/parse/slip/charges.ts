import { LIMITS } from "../../domain/limits.js";
import { type Millis, YEN } from "../../domain/money/millis.js";
import { extrasOf } from "../../domain/plan.js";
import type { PrintedLineId } from "../../report/check/slip.js";
import { fillSlot } from "../read/words.js";
import type { SlipCharge } from "../slots/meanings.js";
import { foldName } from "../slots/names.js";
import { SLOT_RULES } from "../slots/table.js";
import { amountOfEntry, type LineAmount, showableLabel } from "./amounts.js";
import { bandOf, type PlanParts, seasonOfEntry } from "./bands.js";
import { type Entry, isRateSized, labelText, valuesOf } from "./entries.js";
import { type Draft, isPlain } from "./facts.js";
import { CHARGES, type LabelKind } from "./labels.js";
import { badSlip } from "./refusal.js";
import { type Line, withinRoom } from "./room.js";

const AS_THEY_ARE = [
  "basic",
  "power-factor",
  "minimum-charge",
  "fuel",
  "net-fuel",
  "island",
  "subsidy",
  "debit-discount",
  "renewable",
  "solar",
] as const;
const ON_EVERY_KWH: readonly Entry["kind"][] = ["fuel", "net-fuel", "island", "subsidy", "renewable", "solar"];
/** No subsidy or surcharge has been this much a kWh, so a smaller amount with sen is the rate. */
const LARGEST_RATE = 10 * YEN;

function idOf(entry: Entry, heading: Entry["kind"] | undefined, plan: PlanParts): PrintedLineId | undefined {
  const { kind } = entry;
  const label = labelText(entry);
  const band = ["energy", "tier", "bounds", "band", "text", "subtotal", "use"].includes(kind) && bandOf(entry, plan);
  if (band) return `band-${band}`;
  if (kind === "bounds" && heading !== "energy" && heading) return AS_THEY_ARE.find((id) => id === heading);
  if (kind === "bounds" && /^(?:最初の|はじめの|~ ?|[01] ?[~-] ?)?\d\d? ?kwh(?:まで)?$/i.test(label))
    return "minimum-charge";
  if (kind === "tier" && plan.bands.length < 2)
    return `tier${("1234一二三".indexOf(/[1-4一二三]/.exec(label)?.[0] ?? "1") % 4) + 1}`;
  if (kind === "tier" || kind === "bounds" || kind === "energy" || (kind === "band" && seasonOfEntry(entry)))
    return "energy";
  // A retailer that publishes its own adjustment has its own name for it.
  if (plan.fuel === "published" && /(?:市場|調達|電源).*調整/.test(label)) return "fuel";
  return kind === "reduction" ? "subsidy" : AS_THEY_ARE.find((id) => id === kind);
}

/** A unit price printed under its charge's name, as in 再エネ賦課金 3.98円. */
function isUnitPrice(entry: Entry, { amount, kwh }: LineAmount, use: number): boolean {
  if (kwh !== undefined || amount % YEN === 0 || use < 20 || !ON_EVERY_KWH.includes(entry.kind)) return false;
  if (entry.labels.some(({ kind }) => kind === "bounds") || entry.kind === "island" || entry.kind === "solar")
    return false;
  const isFuel = entry.kind === "fuel" || entry.kind === "net-fuel";
  return isFuel
    ? !labelText(entry).endsWith("額") && Math.abs(amount) < 2 * LARGEST_RATE
    : Math.abs(amount) < LARGEST_RATE;
}

/** A line that is printed twice counts once, and the parts on either side of a minimum charge are added up. */
function addLine(lines: Line[], entry: Entry, id: PrintedLineId, printed: LineAmount): void {
  const size = Math.abs(printed.amount);
  const amount =
    id === "subsidy" || id === "debit-discount" || labelText(entry).startsWith("力率割引")
      ? 0 - size
      : id === "basic"
        ? size
        : printed.amount;
  const isPart = (one: Entry): boolean => one.labels.some(({ kind }) => kind === "bounds");
  const same = lines.filter((line) => "id" in line && line.id === id);
  const twin = same.find((line) => line.amount === amount);
  const [first] = same;
  if (twin) twin.entries.push(entry);
  else if (first && ON_EVERY_KWH.includes(id as LabelKind) && first.entries.some(isPart) && same.length === 1)
    Object.assign(first, {
      amount: first.amount + amount,
      kwh: undefined,
      rate: undefined,
      entries: [...first.entries, entry],
    });
  else if (first && ON_EVERY_KWH.includes(id as LabelKind) && isPart(entry)) first.entries.push(entry);
  else lines.push({ ...printed, id, amount, entries: [entry] });
}

/** The plan's own name for a discount or a fee, if a label has it. */
function extraNamed(entry: Entry, plan: PlanParts): string | undefined {
  const label = foldName(labelText(entry));
  return extrasOf(plan).find(({ name }) => label.includes(foldName(name)))?.name;
}

/** With no sign, the amount beside キャンペーン may be an offer, and not a line of this bill. */
function isRebate(entry: Entry, { amount }: LineAmount): boolean {
  return entry.kind === "rebate" && (amount < 0 || /値引|割引|充当|利用/.test(labelText(entry)));
}

function addOneOff({ words }: Draft, slot: "fee" | "rebate", amount: Millis): void {
  const yen = (words.meanings[slot] ?? 0) + Math.abs(amount) / YEN;
  if (yen > LIMITS.totalYen) throw badSlip({ code: "slip-too-many-lines" });
  delete words.typed[slot];
  fillSlot(words, [slot, yen], `${slot}=${yen}`);
}

function linesOf(draft: Draft, plan: PlanParts): Line[] {
  const lines: Line[] = [];
  const oneOffs = new Set<string>();
  let heading: Entry["kind"] | undefined;
  for (const entry of draft.entries.filter(isPlain)) {
    const { kind } = entry;
    const isAlone = kind === "none" && entry.values.length === 1 && !isRateSized(entry.values[0]);
    const needsYen = !CHARGES.includes(kind as LabelKind) && kind !== "fee";
    const printed = needsYen && valuesOf(entry, "yen").length === 0 ? undefined : amountOfEntry(entry);
    const [id, extra] = printed ? [idOf(entry, heading, plan), extraNamed(entry, plan)] : [];
    if (kind !== "bounds" && kind !== "text")
      heading = kind === "unitPrice" || kind === "aside" || ON_EVERY_KWH.includes(kind) ? kind : undefined;
    if (!printed) continue;
    const oneOff = kind === "fee" && printed.amount >= 0 ? "fee" : isRebate(entry, printed) ? "rebate" : undefined;
    const key = `${labelText(entry)} ${printed.amount}`;
    if (extra) {
      if (!oneOffs.has(key)) lines.push({ ...printed, label: extra, entries: [entry] });
    } else if (isUnitPrice(entry, printed, draft.words.meanings.kwh ?? Infinity))
      entry.kind = /fuel/.test(kind) ? "unitPrice" : "aside";
    else if (id) addLine(lines, entry, id, printed);
    else if (oneOff && printed.amount % YEN === 0) {
      if (!oneOffs.has(key) && printed.amount !== 0) addOneOff(draft, oneOff, printed.amount);
      entry.isUsed = true;
    } else if (
      !entry.isUsed &&
      printed.amount !== 0 &&
      !oneOffs.has(key) &&
      (isAlone || ["text", "fee", "rebate", "band"].includes(kind))
    )
      lines.push({ amount: printed.amount, showsSen: printed.showsSen, label: showableLabel(entry), entries: [entry] });
    oneOffs.add(key);
  }
  return lines;
}

/** Reads the lines with an amount: ours to check, fees and rebates to add, and those that we do not price. */
export function readCharges(draft: Draft, plan: PlanParts): void {
  const { words, guesses } = draft;
  const lines = withinRoom(linesOf(draft, plan));
  const charges = lines.map(({ entries, ...charge }): SlipCharge => {
    for (const entry of entries) entry.isUsed = true;
    return charge;
  });
  if (charges.length > 0) fillSlot(words, ["slipLines", charges], SLOT_RULES.slipLines.spell(charges, {}));
  const has = (...ids: PrintedLineId[]): boolean =>
    lines.some((line) => "id" in line && ids.includes(line.id) && line.amount !== 0);
  const isItemised = has("basic", "minimum-charge") && has("renewable");
  // The discount is only given where the last bill was drawn at the first attempt, and a full breakdown shows it.
  const isDiscounted =
    has("debit-discount") ||
    (isItemised || lines.some((line) => "id" in line && line.id === "debit-discount") ? false : undefined);
  if (
    isDiscounted !== undefined &&
    !/^(?:no-)?debit$/.test(draft.entries.flatMap((entry) => valuesOf(entry, "word")).at(-1)?.text ?? "")
  ) {
    words.meanings.debit = isDiscounted;
    words.typed.debit = isDiscounted ? "debit" : "no-debit";
    if (!isDiscounted) guesses.push({ debit: true });
  }
  // 値引き alone is the government's subsidy on most slips, and the retailer's own rebate on some.
  const reduction = lines.findIndex(
    ({ entries, amount }) => entries.every(({ kind }) => kind === "reduction") && amount % YEN === 0,
  );
  const rebate = (words.meanings.rebate ?? 0) - (lines[reduction]?.amount ?? 0) / YEN;
  if (reduction >= 0) guesses.push({ rebate, slipLines: charges.toSpliced(reduction, 1) });
}
