import { givenPlan, type GivenSetup } from "../../bill/given-plan.js";
import type { BillSetup, SeasonKwh, Usage } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { planStartedBy, versionsOf } from "../../book/plans.js";
import { GIVEN_PLAN } from "../../domain/given-prices.js";
import type { Band, Plan } from "../../domain/plan.js";
import { billNames } from "../../text/bill-names.js";
import { badWords } from "../problems.js";
import { shortNamesOf, USUAL_SEASONS } from "../read/part-names.js";
import type { Words } from "../read/words.js";
import { foldName } from "../slots/names.js";
import { requireUseWithin } from "./voltage-words.js";

type UsePart = Partial<SeasonKwh> & { kwh: number };

/** The version that names a bill's bands. Whether it is still in force is for the pricing to say. */
export function planOfSetup(book: RateBook, setup: GivenSetup & Pick<BillSetup, "plan">): Plan | undefined {
  const { area, plan, month } = setup;
  if (plan === GIVEN_PLAN) return givenPlan(book, setup);
  return planStartedBy(book, area, plan, { month }) ?? versionsOf(book, area, plan)[0];
}

function bandCalled({ bands }: Plan, word: string): Band | undefined {
  const fits = (name: string | undefined): boolean => name !== undefined && foldName(name) === foldName(word);
  const own =
    bands.find(({ id }) => id === word) ?? bands.find(({ id }) => fits(id)) ?? bands.find(({ name }) => fits(name));
  const [short, another] = own || bands.length === 1 ? [] : bands.filter((band) => shortNamesOf(band).some(fits));
  return own ?? (another ? undefined : short);
}

/** The band, the season, or the season of a band that a name stands for in this plan. */
function partCalled(plan: Plan, word: string): { band?: string; season?: string } {
  const band = bandCalled(plan, word);
  if (band) return { band: band.id };
  for (const season of Object.keys(plan.seasons ?? {})) {
    if (word === season) return { season };
    const ofBand = word.endsWith(`.${season}`) && bandCalled(plan, word.slice(0, -season.length - 1));
    if (ofBand) return { band: ofBand.id, season };
  }
  const isSeason = USUAL_SEASONS.includes(word) || billNames.ja.seasons.has(word.split(".").at(-1) ?? "");
  throw badWords({ code: isSeason ? "no-such-season" : "no-such-band", word, plan });
}

function sumOf(parts: readonly { kwh: number }[]): number {
  return parts.reduce((total, { kwh }) => total + kwh, 0);
}

/** Beside a total, one band may be left out, and takes the rest. Otherwise a band given by season is their sum. */
function kwhByBand(plan: Plan, parts: readonly UsePart[], kwh: number | undefined): Record<string, number> {
  const whole = parts.filter(({ band, season }) => band && !season);
  const lacking = plan.bands.filter(({ id }) => !whole.some(({ band }) => band === id));
  const isRest = kwh !== undefined && lacking.length === 1;
  const summed = lacking.flatMap(({ id }) => {
    const own = parts.filter(({ band }) => band === id);
    return own.length > 0 && !isRest ? [{ band: id, kwh: sumOf(own) }] : [];
  });
  const given = [...whole, ...summed];
  const sum = sumOf(given);
  const [rest, another] = lacking.filter(({ id }) => !summed.some(({ band }) => band === id));
  if (kwh !== undefined && (rest ? kwh < sum : kwh !== sum)) throw badWords({ code: "bands-disagree", sum, kwh });
  if (rest && !another && kwh !== undefined) given.push({ band: rest.id, kwh: kwh - sum });
  return Object.fromEntries(given.map(({ band = "", kwh: used }) => [band, used]));
}

/** The use that words give: in all, by band or by season. */
export function useOfWords(
  book: RateBook,
  words: Words,
  setup: GivenSetup & Pick<BillSetup, "plan">,
  kwh: number | undefined = words.meanings.kwh,
): Usage | undefined {
  const { bands: given } = words.meanings;
  requireUseWithin(setup.supply, kwh, words.typed.kwh);
  if (!given) return kwh === undefined ? undefined : { kwh };
  const plan = planOfSetup(book, setup);
  // No version is on record, and the pricing says so.
  if (!plan) return { kwh: kwh ?? sumOf(given) };
  const parts: UsePart[] = [];
  for (const { name, kwh: used } of given) {
    const part = partCalled(plan, name);
    const twin = given[parts.findIndex(({ band, season }) => band === part.band && season === part.season)];
    if (twin) throw badWords({ code: "conflict", words: [twin.name, name] });
    parts.push({ ...part, kwh: used });
  }
  const seasons = parts.filter((part): part is SeasonKwh => part.season !== undefined);
  const bands = parts.some(({ band }) => band) ? kwhByBand(plan, parts, kwh) : undefined;
  const sum = sumOf(bands ? Object.values(bands).map((used) => ({ kwh: used })) : seasons);
  requireUseWithin(setup.supply, sum);
  return { kwh: kwh ?? sum, bands, seasons: seasons.length > 0 ? seasons : undefined };
}
