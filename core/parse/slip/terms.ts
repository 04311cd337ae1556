import { AMPERAGES } from "../../domain/contract.js";
import { isJapanese } from "../read/normalize.js";
import { fillSlot } from "../read/words.js";
import type { Meanings } from "../slots/meanings.js";
import { wholeNumber } from "../slots/values.js";
import { type Entry, labelText, valuesOf } from "./entries.js";
import { agreed, type Draft, type Fact, isPlain, ofKind } from "./facts.js";
import { badSlip } from "./refusal.js";

// The contract, the way of paying, and any words that the user added to the paste.

function sizesIn(entry: Entry): Fact<Meanings["size"]>[] {
  const label = labelText(entry);
  const unit = /\bkva\b/i.test(label) || /容量.*kva/i.test(label) ? "kVA" : /電力|kw/i.test(label) ? "kW" : "A";
  return entry.values.flatMap((value) => {
    if (value.type === "size") return [{ entry, value: value.meaning[1] as Meanings["size"], typed: value.text }];
    const isLabelled = value.type === "number" && (entry.kind === "size" || entry.kind === "contract");
    const isSize = isLabelled && (unit === "A" ? AMPERAGES.includes(Number(value.digits)) : value.digits.length < 4);
    return isSize ? [{ entry, value: { unit, value: value.digits }, typed: value.digits + unit }] : [];
  });
}

function readContract({ entries, words }: Draft): void {
  const sizes = ofKind(entries, "size", "contract", "none").flatMap(sizesIn);
  const size = agreed(
    sizes.filter(({ entry }) => isPlain(entry)),
    sizes.filter(({ entry }) => entry.scope === "doubtful" || entry.kind !== "none").slice(0, 1),
    ofKind(entries.filter(isPlain), "text").flatMap(sizesIn),
  );
  const isUnread = (entry: Entry): boolean =>
    isPlain(entry) && entry.values.some(({ text }) => !/^(?:なし|無し?|0|)$/.test(text));
  if (!size && ofKind(entries, "size").some(isUnread)) throw badSlip({ code: "slip-unreadable", what: "contract" });
  if (size) fillSlot(words, ["size", size.value], size.typed);
  const factors = ofKind(entries.filter(isPlain), "powerFactor").flatMap((entry) =>
    valuesOf(entry, "percent", "number")
      .slice(0, 1)
      .map(({ digits }) => ({ entry, value: wholeNumber(digits, 1, 100), typed: `pf=${digits}` })),
  );
  const factor = size?.value.unit === "kW" ? agreed(factors) : undefined;
  if (factor && !factor.value) throw badSlip({ code: "slip-unreadable", what: "powerFactor" });
  if (factor?.value) fillSlot(words, ["powerFactor", factor.value], factor.typed);
}

/** Low voltage is what a bill is anyway. Any other is passed on, to be priced or refused as the word 高圧 is. */
function readVoltage({ entries, words }: Draft): void {
  for (const entry of ofKind(entries.filter(isPlain), "voltage")) {
    const printed = entry.values.map(({ text }) => text).join(" ");
    const isHigh = /高圧|特高|high|\d,?\d{3}|kv/i.test(printed);
    if (isHigh)
      fillSlot(
        words,
        ["supply", /特|extra/.test(printed) ? "extra-high" : "high"],
        /特/.test(printed) ? "特別高圧" : "高圧",
      );
    else if (printed && !/低圧|low|[12]0[05]|210|単相|三相|単3/i.test(printed))
      throw badSlip({ code: "slip-unreadable", what: "voltage" });
  }
}

function readPayment({ entries, words }: Draft): void {
  for (const entry of ofKind(entries.filter(isPlain), "payment", "text")) {
    const printed = entry.kind === "payment" ? entry.values.map(({ text }) => text).join("") : labelText(entry);
    const isOther =
      entry.kind === "payment"
        ? /カード|クレジット|振込|払込|コンビニ|請求書|現金|ペイ|card|pay/i
        : /^(?:クレジット(?:カード)?|カード|振込用?紙?)(?:お?支?払い?|決済)$/;
    const isDebit = entry.kind === "payment" && /口座|振替|debit/i.test(printed);
    if (words.meanings.debit !== undefined || !(isDebit || isOther.test(printed))) continue;
    fillSlot(words, ["debit", isDebit], isDebit ? "debit" : "no-debit");
    entry.isUsed = true;
  }
}

/** `share`, `no-debit` or `fuel=1.03` beside the paste, and the same words where a slip prints them. */
function readOwnWords({ entries, words }: Draft): void {
  for (const entry of entries.filter(({ kind, isProse }) => !isProse && kind !== "name" && kind !== "address")) {
    for (const { meaning, text } of valuesOf(entry, "word")) {
      const [slot, value] = meaning;
      // A bill's way of paying comes before an invitation to pay another way.
      const isInvitation = slot === "debit" && words.meanings.debit !== undefined && isJapanese(text);
      if (slot === "area" || isInvitation || (slot === "supply" && value === "low")) continue;
      if (slot === "debit") delete words.typed.debit;
      fillSlot(words, meaning, text);
      entry.isUsed = true;
    }
  }
}

export function readTerms(draft: Draft): void {
  readVoltage(draft);
  readContract(draft);
  readPayment(draft);
  readOwnWords(draft);
}
