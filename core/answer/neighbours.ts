import { addMonths } from "../domain/calendar/month.js";
import type { Catalogue } from "../text/catalogue.js";
import { followUp } from "./answer.js";
import type { FollowUp } from "./view.js";

/** The month before and the month after, for any question that `wordsFor` can spell. */
export function neighbours(t: Catalogue, month: string, wordsFor: (month: string) => string): FollowUp[] {
  return [followUp(t, "previous", wordsFor(addMonths(month, -1))), followUp(t, "next", wordsFor(addMonths(month, 1)))];
}
