import type { BillSetup, Usage } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { planStartedBy, versionsOf } from "../../book/plans.js";
import { LIMITS } from "../../domain/limits.js";
import type { Plan } from "../../domain/plan.js";
import { planName } from "../../text/plan-name.js";
import { badInput } from "../../text/refusal.js";
import { foldName } from "../read/plan-lexicon.js";
import type { Meanings, Words } from "../read/words.js";

/** The version that names a bill's bands. Whether it is still in force is for the pricing to say. */
export function planOfSetup(
  book: RateBook,
  { area, plan, month }: Pick<BillSetup, "area" | "plan" | "month">,
): Plan | undefined {
  return planStartedBy(book, area, plan, { month }) ?? versionsOf(book, area, plan)[0];
}

function kwhByBand(plan: Plan, given: Meanings["bands"]): Record<string, number> {
  const bands: Record<string, number> = {};
  for (const { name, kwh } of given) {
    const fits = (word: string | undefined): boolean => word !== undefined && foldName(word) === foldName(name);
    const band = plan.bands.find(({ id }) => fits(id)) ?? plan.bands.find((one) => fits(one.name));
    if (!band) throw badInput((t) => t.errors.noSuchBand(name, planName(t, plan), plan.bands));
    if (Object.hasOwn(bands, band.id)) throw badInput((t) => t.errors.conflict(band.id, name));
    bands[band.id] = kwh;
  }
  return bands;
}

/** The use that words give, by band or in all. Beside a total, one band may be left out, and takes the rest. */
export function useOfWords(
  book: RateBook,
  words: Words,
  setup: Pick<BillSetup, "area" | "plan" | "month">,
  kwh: number | undefined = words.meanings.kwh,
): Usage | undefined {
  const { bands: given } = words.meanings;
  if (!given) return kwh === undefined ? undefined : { kwh };
  const plan = planOfSetup(book, setup);
  if (!plan) throw badInput((t) => t.errors.misplaced(words.typed.bands ?? ""));
  const bands = kwhByBand(plan, given);
  const sum = given.reduce((total, band) => total + band.kwh, 0);
  if (sum > LIMITS.kwh) throw badInput((t) => t.errors.kwh(`${sum}kWh`));
  const [rest, another] = plan.bands.filter(({ id }) => !Object.hasOwn(bands, id));
  if (kwh !== undefined && (rest ? kwh < sum : kwh !== sum)) throw badInput((t) => t.errors.bandsDisagree(sum, kwh));
  if (rest && !another && kwh !== undefined) bands[rest.id] = kwh - sum;
  return { kwh: kwh ?? sum, bands };
}
