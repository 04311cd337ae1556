import { Exact } from "../../domain/money/exact.js";
import { badWords } from "../problems.js";
import { readKwh } from "../read/quantities.js";
import { fillSlot } from "../read/words.js";
import { SLOT_RULES } from "../slots/table.js";
import { bandOf, bandsOf, type PlanParts } from "./bands.js";
import { type Entry, valuesOf } from "./entries.js";
import { agreed, type Draft, type Fact, isPlain, ofKind, thisMonthsValues } from "./facts.js";
import { badSlip } from "./refusal.js";

function kwhIn(entries: Entry[], all: Entry[]): Fact<number>[] {
  return entries.flatMap((entry) => {
    const values = valuesOf(
      entry,
      "kwh",
      ...(["none", "text", "thisMonth"].includes(entry.kind) ? [] : (["number"] as const)),
    );
    return thisMonthsValues(
      entry,
      values.filter(({ bracket }, index) => index === 0 || bracket === 0),
      all,
    ).map(({ digits }) => ({
      entry,
      value: readKwh(digits, `${digits}kWh`),
      typed: `${digits}kWh`,
    }));
  });
}

function multiplierOf(entries: Entry[]): string {
  const facts = ofKind(entries, "multiplier").flatMap((entry) =>
    entry.values.slice(0, 1).map((value) => {
      if (value.type !== "number" || value.amount <= 0) throw badSlip({ code: "slip-unreadable", what: "multiplier" });
      return { entry, value: value.digits, typed: `×${value.digits}` };
    }),
  );
  return agreed(facts)?.value ?? "1";
}

/** The use by the meter, where the slip has one meter that was read twice. */
function meteredUse(entries: Entry[], isPrinted: boolean): Fact<string> | undefined {
  const [previous = [], current = []] = (["previousReading", "reading"] as const).map((kind) =>
    ofKind(entries, kind).flatMap((entry) => valuesOf(entry, "number", "kwh").map(({ digits }) => ({ entry, digits }))),
  );
  const [[before], [now]] = [previous, current];
  if (
    !before ||
    !now ||
    previous.length + current.length > 2 ||
    entries.some(({ kind, values }) => kind === "meterChange" && values.length > 0)
  )
    return undefined;
  const difference = new Exact(now.digits).minus(before.digits);
  if (difference.isNegative() && isPrinted) return undefined;
  if (difference.isNegative())
    throw badWords({ code: "meter-backwards", previous: before.digits, current: now.digits });
  before.entry.isUsed = now.entry.isUsed = true;
  const kwh = difference.times(multiplierOf(entries)).toFixed();
  return { entry: now.entry, value: kwh, typed: `${before.digits}→${now.digits} (${kwh}kWh)` };
}

function isOfTheWhole(entry: Entry, plan: PlanParts): boolean {
  return !entry.labels.some(({ kind }) => kind === "band" || kind === "bounds") && !bandOf(entry, plan);
}

/** Reads the use, in all and by band. Where a home has solar panels, it is what was bought. */
export function readUse({ entries, words, guesses }: Draft, plan: PlanParts): void {
  const whole = entries.filter((entry) => isOfTheWhole(entry, plan));
  const plain = whole.filter(isPlain);
  const kwhOf = (from: Entry[], ...kinds: Entry["kind"][]): Fact<number>[] => kwhIn(ofKind(from, ...kinds), entries);
  const bands = bandsOf(entries, plan);
  const bought = plain.filter(({ labels }) => labels.some(({ kind }) => kind === "bought"));
  const printed = agreed(kwhIn(bought, entries), kwhOf(plain, "use"));
  const metered = bands.length > 0 ? undefined : meteredUse(plain, Boolean(printed));
  // Readings with a decimal are each rounded or cut by some utilities, so the two may be a kWh apart.
  if (printed && metered && Math.abs(Number(metered.value) - printed.value) > 1)
    throw badSlip({ code: "slip-disagrees", words: [printed.typed, metered.typed] });
  const byMeter = metered ? [{ ...metered, value: readKwh(metered.value, metered.typed) }] : [];
  const multiplied = (): Fact<number>[] => (multiplierOf(plain) === "1" ? kwhOf(plain, "difference") : []);
  const alone = bands.length > 0 ? [] : kwhOf(plain, "thisMonth", "none");
  const others = whole.filter(({ scope, isProse }) => scope === "doubtful" || (scope === "own" && isProse));
  const use = printed ?? agreed(alone, byMeter, multiplied(), bands.length > 0 ? [] : kwhOf(others, "use"));
  for (const { entry, value } of [...alone, ...kwhOf(plain, "difference")])
    if (value === use?.value) entry.isUsed = true;
  if (bands.length > 0) fillSlot(words, ["bands", bands], SLOT_RULES.bands.spell(bands, {}));
  if (use) return fillSlot(words, ["kwh", use.value], use.typed);
  // A label that we do not know may be that of the use, and so may the kWh in a charge's working.
  const possible = kwhOf(
    whole.filter(({ scope }) => scope === "own"),
    "text",
    "none",
  ).concat(
    ofKind(plain, "renewable", "fuel", "net-fuel").flatMap((entry) => kwhIn([{ ...entry, kind: "none" }], entries)),
  );
  if (!words.meanings.bands && possible[0]) guesses.push({ kwh: possible[0].value });
}
