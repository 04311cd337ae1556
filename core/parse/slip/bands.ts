import { cached } from "../../domain/cached.js";
import type { Band, PlanVersion } from "../../domain/plan.js";
import { readKwh } from "../read/quantities.js";
import type { Meanings } from "../slots/meanings.js";
import { foldName } from "../slots/names.js";
import { type Entry, labelText, valuesOf } from "./entries.js";
import { agreed, type Fact, isPlain, ofKind } from "./facts.js";
import { hoursAt } from "./values.js";

// The time bands and seasons on a slip, by the plan's names for them or the usual ones.

const SEASONS: [string, RegExp][] = [
  ["summer_winter", /夏季?冬/],
  ["spring_autumn", /春季?秋/],
  ["other", /他季|other/],
  ["summer", /夏|summer/],
  ["winter", /冬|winter/],
];
const SAME_BAND = [
  /休日|ホリデー|土日|ウィークエンド/,
  /昼|デイ|day/,
  /夜|ナイト|night/,
  /朝晩|朝夕|リビング|生活|ホーム/,
];

/** All that a plan's parts are read against. A regulated power plan has seasons and one band. */
export type PlanParts = Pick<PlanVersion, "bands" | "seasons" | "discounts" | "fees" | "fuel">;

function stem(name: string): string {
  return foldName(name).replace(/タイム|時間帯?/g, "");
}

/** The last band has no hours of its own. Of two, it has those that the other leaves. */
function bandByHours({ labels }: Entry, bands: readonly Band[]): Band | undefined {
  const [hours] = labels.flatMap(({ text }) => hoursAt(text, 0)?.hours ?? []);
  const having = (wanted: string | undefined): Band[] =>
    bands.filter(({ when }) => when?.some((own) => own.hours === wanted));
  const [only, another] = having(hours);
  const isTheRest = bands.length === 2 && having(hours?.split("-").reverse().join("-")).length > 0;
  return isTheRest ? bands[1] : another ? undefined : only;
}

export function bandOf(entry: Entry, { bands }: PlanParts): string | undefined {
  if (bands.length < 2 || entry.labels.length === 0) return undefined;
  const label = stem(labelText(entry));
  const named = bands.filter(({ id, name = id }) => label.includes(stem(name)));
  const [longest] = named.sort((a, b) => stem(b.name ?? b.id).length - stem(a.name ?? a.id).length);
  const usual = SAME_BAND.find((pattern) => pattern.test(label));
  const [only, another] = bands.filter(
    ({ id, name = id }) => SAME_BAND.find((pattern) => pattern.test(name)) === usual,
  );
  return longest?.id ?? (usual && !another ? only : bandByHours(entry, bands))?.id;
}

export function seasonOfEntry(entry: Entry): string | undefined {
  const label = foldName(labelText(entry));
  return SEASONS.find(([, pattern]) => pattern.test(label))?.[0];
}

/** The name that a command would give this part of the use: `day`, `summer` or `day.summer`. */
function partOf(entry: Entry, plan: PlanParts): string | undefined {
  const [band, season] = [bandOf(entry, plan), seasonOfEntry(entry)];
  const isSeasonal = season !== undefined && season in (plan.seasons ?? {});
  if (!band) return isSeasonal && plan.bands.length < 2 ? season : undefined;
  return isSeasonal && plan.bands.find(({ id }) => id === band)?.rates ? `${band}.${season}` : band;
}

/** Each band's kWh: as printed by itself or, failing that, the sum of the kWh in its charges. */
export function bandsOf(entries: Entry[], plan: PlanParts): Meanings["bands"] {
  const parts = new Map<string, { alone: Map<string, Fact<number>[]>; charged: Fact<number>[] }>();
  for (const entry of ofKind(entries.filter(isPlain), "use", "bought", "band", "text", "energy", "tier", "bounds")) {
    const hasAmount = valuesOf(entry, "yen").length > 0;
    const [kwh] = valuesOf(entry, "kwh", ...(hasAmount || entry.values.length > 1 ? [] : (["number"] as const)));
    const name = kwh && (kwh.type === "kwh" || !/料金/.test(labelText(entry))) ? partOf(entry, plan) : undefined;
    if (!kwh || !name) continue;
    const part = cached(parts, name, () => ({ alone: new Map<string, Fact<number>[]>(), charged: [] }));
    const fact = { entry, value: readKwh(kwh.digits, kwh.text), typed: `${name}=${kwh.digits}` };
    if (hasAmount) part.charged.push(fact);
    else cached(part.alone, seasonOfEntry(entry) ?? "", () => []).push(fact);
  }
  return [...parts].map(([name, { alone, charged }]) => {
    const groups = alone.has("") ? [alone.get("") ?? []] : [...alone.values()];
    const facts = groups.length > 0 ? groups.flatMap((group) => agreed(group) ?? []) : charged;
    for (const { entry } of facts) entry.isUsed = true;
    return { name, kwh: facts.reduce((sum, { value }) => sum + value, 0) };
  });
}
