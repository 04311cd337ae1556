import { isImported, type RateBook, withDefaultPlans } from "../core/book/book.js";
import { badSetting, type Settings } from "./settings.js";

const MOST_NAMED = 20;

/** The book with NENCHO_PLANS in it. Commands that import or export do not use this, so that a plan can still be added. */
export function deployedBook(book: RateBook, { defaultPlans }: Pick<Settings, "defaultPlans">): RateBook {
  const unknown = defaultPlans?.find((id) => !book.plans.some((plan) => plan.id === id));
  if (unknown === undefined) return withDefaultPlans(book, defaultPlans);
  const imported = [...new Set(book.plans.filter((plan) => isImported(book, plan)).map(({ id }) => id))];
  const known =
    imported.length > 0
      ? `The imported plans are ${imported.slice(0, MOST_NAMED).join(", ")}.`
      : "No plan has been imported yet.";
  throw badSetting(
    "NENCHO_PLANS",
    `has "${unknown}", which is not the id of a plan on record. ${known} Import the plan first, or correct the id.`,
  );
}
