import type { Certainty } from "./certainty.js";

/** How many months past the rate book have a usual range, and how many can be priced at all. */
export const OUTLOOK_MONTHS = { withRange: 3, most: 24 } as const;

/** Whether a figure rests on fuel prices that are not known yet. A scenario is too far ahead to have a range. */
export function outlookOf({ doubts }: Pick<Certainty, "doubts">): "outlook" | "scenario" | undefined {
  if (doubts.some(({ code }) => code === "scenario")) return "scenario";
  return doubts.some(({ code }) => code === "outlook") ? "outlook" : undefined;
}

const ASSUMED_BY_OUTLOOK = ["outlook", "scenario", "assumed-no-subsidy", "assumed-surcharge"];

/** Whether a figure that was asked for with `outlook` needed it. A month on record does not. */
export function assumesFuture({ doubts }: Pick<Certainty, "doubts">): boolean {
  return doubts.some(({ code }) => ASSUMED_BY_OUTLOOK.includes(code));
}

/** Whether a figure is in doubt for no other reason than that its month is still to come. */
export function isOnlyAhead({ doubts }: Pick<Certainty, "doubts">): boolean {
  return doubts.every(({ code }) => code === "assumed-tariff" || ASSUMED_BY_OUTLOOK.includes(code));
}

/** A range from a scenario's lesser uncertainties would pass for that of the whole figure. */
export function withoutScenarioRange<T extends Certainty>(figure: T): T {
  return figure.range && outlookOf(figure) === "scenario" ? { ...figure, range: undefined } : figure;
}
