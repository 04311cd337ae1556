import type { RateBook } from "../book/book.js";
import type { Amendment } from "../book/changes.js";
import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import { type Certainty, isEstimated, type Range, requireExact } from "../domain/certainty/certainty.js";
import { assumesFuture } from "../domain/certainty/outlook.js";
import { Refusal } from "../domain/refusal.js";
import { type Catalogue, catalogues, type Phrase } from "../text/catalogue.js";
import { adminLine, withAdminLine } from "../text/for-admins.js";
import { wordDoubt, wordRemarks } from "../text/reasons.js";
import { inWords } from "../text/refusal.js";
import { viewText } from "../text/views.js";
import type { Failure, Priced } from "./priced.js";
import type { Result } from "./result.js";
import type { Fact, FollowUp, View } from "./view.js";

/** What every answer is built from, besides its question. */
export interface AnswerContext {
  book: RateBook;
  t: Catalogue;
  /** The word `exact`: refuse an estimate. */
  exact?: boolean;
  /** Says which month was chosen, where the user did not spell one out. */
  monthNote?: string;
}

export interface Answer<R extends Result = Result> {
  result: R;
  view: View;
  /** Words that ask the same again; absent where the answer is not one to pass on. */
  words?: string;
  /** A change to the rate book that waits for a yes, with the answer to give once it is saved. */
  proposal?: { amendment: Amendment; saved: Answer };
}

export function worded(t: Catalogue, phrases: readonly Phrase[]): string[] {
  return [...new Set(phrases.map((phrase) => phrase(t)))];
}

export interface Subject {
  area: Area;
  month: Month;
  whatIf?: unknown;
  outlook?: true;
}

/** How to add what was left out of an answer. */
export function adminLineOn(t: Catalogue, { remarks }: Certainty): string | undefined {
  const leftOut = remarks.find((remark) => remark.code === "left-out");
  return leftOut && adminLine(t, leftOut.problem);
}

/** The fields that every priced result starts with. `write` turns an end of the range into its JSON text. */
export function priced<Kind extends string>(
  context: AnswerContext,
  kind: Kind,
  subject: Subject,
  certainty: Certainty,
  write: (end: number) => string,
): Priced<Kind> {
  if (context.exact) requireExact(certainty);
  const { t } = context;
  // Several prices can share a doubt, and it is given once.
  const doubts = new Map(certainty.doubts.map((doubt) => [JSON.stringify(doubt), doubt]));
  const sentences = new Set([...doubts.values()].map((doubt) => wordDoubt(t, doubt)));
  const notes = [...sentences, ...wordRemarks(t, certainty.remarks)];
  const forAdmins = adminLineOn(t, certainty);
  if (forAdmins) notes.push(forAdmins);
  const result: Priced<Kind> = {
    ok: true,
    kind,
    area: subject.area,
    month: subject.month,
    estimated: isEstimated(certainty),
    notes: context.monthNote ? [viewText[t.language].monthNote(context.monthNote), ...notes] : notes,
    reasons: [...doubts.values()],
  };
  if (certainty.range) result.range = { low: write(certainty.range.low), high: write(certainty.range.high) };
  if (subject.whatIf) result.whatIf = true;
  if (subject.outlook && assumesFuture(certainty)) result.outlook = true;
  return result;
}

/** A month or an area of a series that has no figure. */
export function failedEntry(
  t: Catalogue,
  { area, month }: Subject,
  refusal: Refusal,
): Failure & { area: Area; month: Month } {
  return {
    ok: false,
    area,
    month,
    error: { code: refusal.code, message: withAdminLine(t, inWords(refusal).phrase(t), refusal.problem) },
  };
}

export function rangeText(t: Catalogue, { low, high }: Range, write: (end: number) => string): string {
  return t.span(write(low), write(high));
}

export function plainView(t: Catalogue, content: Pick<View, "figure"> & Partial<View>): View {
  return {
    language: t.language,
    tone: "info",
    qualifier: "",
    subject: "",
    cautions: [],
    blocks: [],
    reasons: [],
    notes: [],
    followUps: [],
    ...content,
  };
}

export function joinedByDots(parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}

/** A fact whose label, in English, carries the Japanese term that the slip prints. */
export function factWithSlipTerm(t: Catalogue, label: Phrase, value: string, detail?: string): Fact {
  const [own, japanese] = [label(t), label(catalogues.ja)];
  return { label: own, term: own === japanese ? undefined : japanese, value, detail };
}

export function followUp(t: Catalogue, id: keyof (typeof viewText)["en"]["followUps"], words: string): FollowUp {
  return { id, label: viewText[t.language].followUps[id], words };
}
