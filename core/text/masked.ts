import { EN, JA } from "./basics.js";

const DIGIT_RUN = /(?<![\d.])\d+(?:-\d+)*(?!\d|-\d| ?[a-z円])/gi;
const DATES = /^(?:19|20)\d\d(?:-\d\d?(?:-|$)|[01]\d(?:[0-3]\d)?(?:-|$))|^\d\d?-\d\d?-(?:19|20)\d\d$/;
const SPACED_GROUPS = /^(?=(?: ?\d){10})\d+(?: \d+){2,}$/;

/** A word that could not be read may be a customer's number, so a long run of digits is not echoed. */
export function masked(word: string, digits: number = 7): string {
  if (SPACED_GROUPS.test(word)) return "###";
  return word.replace(DIGIT_RUN, (run) => (run.replaceAll("-", "").length < digits || DATES.test(run) ? run : "###"));
}

export const quotedEn = (word: string, digits?: number): string => EN.quoted(masked(word, digits));
export const quotedJa = (word: string, digits?: number): string => JA.quoted(masked(word, digits));
