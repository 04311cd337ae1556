import { kwhBetween } from "../domain/money/share.js";
import type { BillRates } from "./bill-rates.js";
import type { Part } from "./part.js";
import { misuse } from "./problems.js";
import type { SeasonKwh, Usage } from "./request.js";
import type { SeasonStretch } from "./seasons.js";
import type { BandRates, Tariff } from "./tariff.js";

// kWh by season as a slip or a meter file gives them, which take the place of sharing out by days.

/** kWh by a season's name. */
export type KwhBySeason = ReadonlyMap<string, number>;

function sumOf(given: readonly SeasonKwh[]): number {
  return given.reduce((sum, { kwh }) => sum + kwh, 0);
}

/** Seasons of the whole use say nothing about one band, unless they add up to the only band that has seasons. */
function bandOfWholeUse({ bands, plan }: Tariff, whole: readonly SeasonKwh[], kwhOf: (band: string) => number): string {
  const seasonal = bands.filter(({ seasons }) => seasons).map(({ id }) => id);
  const [only = "", another] = seasonal;
  if (bands.length === 1 || (another === undefined && kwhOf(only) === sumOf(whole))) return only;
  throw misuse({ code: "seasons-need-band", name: plan.name, bands: seasonal, season: whole[0]?.season ?? "" });
}

/** Gives what is left of `kwh` to the one season of the bill that was not named. */
function completed(given: readonly SeasonKwh[], kwh: number, covered: readonly string[]): KwhBySeason {
  const bySeason = new Map(given.map(({ season, kwh: used }) => [season, used]));
  const rest = kwh - sumOf(given);
  const [unnamed, another] = covered.filter((season) => !bySeason.has(season));
  const isRepeated = bySeason.size < given.length;
  if (isRepeated || rest < 0 || (rest > 0 && (unnamed === undefined || another !== undefined)))
    throw misuse({ code: "seasons-disagree", band: given[0]?.band, given: sumOf(given), kwh });
  return unnamed === undefined ? bySeason : bySeason.set(unnamed, rest);
}

function requireSeasonsFit({ plan }: Tariff, given: readonly SeasonKwh[], covered: readonly string[]): void {
  const seasons = Object.keys(plan.seasons ?? {});
  for (const { band, season, kwh } of given) {
    if (band !== undefined && !plan.bands.some(({ id }) => id === band))
      throw misuse({ code: "needs-bands", name: plan.name, bands: plan.bands });
    if (kwh === 0 || covered.includes(season)) continue;
    if (!seasons.includes(season)) throw misuse({ code: "season-not-for-plan", name: plan.name, season, seasons });
    throw misuse({ code: "season-not-in-bill", season, covered });
  }
}

/** One band's kWh in each season of the whole bill, or undefined where its rate or the user gives no seasons. */
export function kwhBySeason(
  { parts }: BillRates,
  { tariff }: Part,
  band: BandRates,
  { kwh, bands, seasons: given = [] }: Usage,
): KwhBySeason | undefined {
  if (!band.seasons) return undefined;
  const kwhOf = (id: string): number => (tariff.bands.length > 1 ? (bands?.[id] ?? 0) : kwh);
  const covered = [...new Set(parts.flatMap(({ seasons }) => seasons.map(({ season }) => season)))];
  requireSeasonsFit(tariff, given, covered);
  const whole = given.filter((one) => one.band === undefined);
  const ownsWhole = whole.length > 0 && bandOfWholeUse(tariff, whole, kwhOf) === band.id;
  const own = given.filter((one) => one.band === band.id || (ownsWhole && one.band === undefined));
  return own.length > 0 ? completed(own, kwhOf(band.id), covered) : undefined;
}

/** Where prices change within a season, its kWh are divided between the parts by their days in it. */
export function kwhOfStretch({ parts }: BillRates, stretch: SeasonStretch, bySeason: KwhBySeason): number {
  let [before, of] = [0, 0];
  for (const other of parts.flatMap(({ seasons }) => seasons)) {
    if (other === stretch) before = of;
    if (other.season === stretch.season) of += other.days;
  }
  return kwhBetween(bySeason.get(stretch.season) ?? 0, { days: before, of }, { days: before + stretch.days, of });
}
