import type { BillSetup, Usage } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { planStartedBy, versionsOf } from "../../book/plans.js";
import { LIMITS } from "../../domain/limits.js";
import type { Plan } from "../../domain/plan.js";
import { badWords } from "../problems.js";
import { foldName } from "../read/plan-lexicon.js";
import type { Words } from "../read/words.js";
import type { Meanings } from "../slots/meanings.js";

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
    if (!band) throw badWords({ code: "no-such-band", word: name, plan });
    if (Object.hasOwn(bands, band.id)) throw badWords({ code: "conflict", words: [band.id, name] });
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
  if (!plan) throw badWords({ code: "misplaced", word: words.typed.bands ?? "" });
  const bands = kwhByBand(plan, given);
  const sum = given.reduce((total, band) => total + band.kwh, 0);
  if (sum > LIMITS.kwh) throw badWords({ code: "kwh", word: `${sum}kWh` });
  const [rest, another] = plan.bands.filter(({ id }) => !Object.hasOwn(bands, id));
  if (kwh !== undefined && (rest ? kwh < sum : kwh !== sum)) throw badWords({ code: "bands-disagree", sum, kwh });
  if (rest && !another && kwh !== undefined) bands[rest.id] = kwh - sum;
  return { kwh: kwh ?? sum, bands };
}
