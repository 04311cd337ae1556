import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

export const helpAnswers = {
  monthNote: (note: string): string => `Priced ${note}.`,
  monthRead: (word: string, month: Month): string => `for ${month} (from ${basics.quoted(word)})`,
  refusals: { "bad-input": "Please check the command", "not-on-record": "Not on record" },
  helpTitle: "How to ask",
};
