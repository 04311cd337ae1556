import { endOf, type Read, slotOf } from "./token.js";
import type { ReadAt } from "./whole-words.js";

const FORM_BEFORE = /(?<![^ ,、。(のは]|[^ ,、。のは]\()(?:株式会社|株\)) ?/y;
const FORM_AFTER =
  / ?(?:株式会社|\(株\))|,? (?:company|co\.?)(?![a-z])(?:,? ?(?:inc|ltd)\.?|,? incorporated)?|,? (?:inc|ltd)(?![a-z])\.?/iy;

/** 東京株式会社 would be some other company, so an area's bare name takes no legal form. */
export function isCompany(read: Read | undefined, typed: string): boolean {
  // A plan's name may start with its retailer's.
  return (
    slotOf(read) === "retailer" ||
    slotOf(read) === "namedPlans" ||
    (slotOf(read) === "area" && /電|でん|electric|[a-z]pco/i.test(typed))
  );
}

/** The word at `start`. A company's name takes in its 株式会社 or Co., Inc. */
export function withLegalForm(text: string, start: number, readAt: ReadAt): Read | undefined {
  const nameStart = endOf(FORM_BEFORE, text, start) ?? start;
  const read = readAt(nameStart);
  if (read && isCompany(read, text.slice(nameStart, read.end)))
    return { ...read, end: endOf(FORM_AFTER, text, read.end) ?? read.end };
  return nameStart === start ? read : readAt(start);
}
