import type { RateBook } from "../book/book.js";
import type { Amendment } from "../book/changes.js";
import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import {
  type Certainty,
  type Doubt,
  isEstimated,
  type Range,
  type Remark,
  requireExact,
} from "../domain/certainty/certainty.js";
import { assumesFuture, outlookOf } from "../domain/certainty/outlook.js";
import { Refusal } from "../domain/refusal.js";
import { type Catalogue, catalogues, type Phrase } from "../text/catalogue.js";
import { type Amount, figureText } from "../text/estimates.js";
import { adminLine, withAdminLine } from "../text/for-admins.js";
import { outlookText } from "../text/outlook.js";
import { wordDoubt, wordDoubts, wordRemarks } from "../text/reasons.js";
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

interface Subject {
  area: Area;
  month: Month;
  whatIf?: unknown;
  outlook?: true;
}

/** How to add what was left out of an answer. */
function adminLineOn(t: Catalogue, { remarks }: Certainty): string | undefined {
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

interface Content extends Pick<View, "beside" | "subject" | "blocks"> {
  /** An amount is worded with its margin. Words, such as a verdict or a span of prices, are shown as they are. */
  figure: Amount | string;
  /** Where the headline is a verdict: our own figure, whose margin is then given beside it. */
  restsOn?: Amount;
  /** Where the headline is words: how the first line says that it is an estimate, in place of the usual label. */
  estimateLabel?: string;
  followUps?: FollowUp[];
}

/** These doubts mean that the question may have been misread, so they are read before the figure is used. */
const CAUTIONS: readonly Doubt["code"][] = ["may-be-next-month", "price-may-not-be-net", "unpriced-lines"];

/** That the import prices are estimates is worth a note only where it is not already a reason. */
function repeatsAReason(remark: Remark["code"], doubts: readonly Doubt[]): boolean {
  return (
    (remark === "approximate-prices" || remark === "approximate-causes") &&
    doubts.some(({ code }) => code === "estimated-prices")
  );
}

function estimateQualifier(t: Catalogue, { figure, restsOn }: Content, certainty: Certainty): string | false {
  if (typeof figure !== "string" || !isEstimated(certainty)) return false;
  return restsOn ? viewText[t.language].restsOn(figureText(t, restsOn, certainty)) : viewText[t.language].withEstimates;
}

export function pricedView(
  { t, monthNote }: AnswerContext,
  subject: Subject,
  certainty: Certainty,
  content: Content,
): View {
  const { doubts, remarks } = certainty;
  const { figure } = content;
  const ahead = outlookOf(certainty);
  const doubtsThat = (areCautions: boolean): string[] =>
    wordDoubts(
      t,
      doubts.filter(({ code }) => CAUTIONS.includes(code) === areCautions),
    );
  const remarksThat = (areCautions: boolean): string[] =>
    wordRemarks(
      t,
      remarks.filter(({ code, isCaution = false }) => isCaution === areCautions && !repeatsAReason(code, doubts)),
    );
  return {
    language: t.language,
    tone: subject.whatIf ? "what-if" : isEstimated(certainty) ? "estimate" : "exact",
    figure: typeof figure === "string" ? figure : figureText(t, figure, certainty),
    qualifier: joinedByDots([
      Boolean(subject.whatIf) && t.names.whatIf,
      content.estimateLabel ??
        (ahead ? outlookText[t.language].labels[ahead] : estimateQualifier(t, content, certainty)),
      monthNote,
    ]),
    beside: content.beside,
    subject: content.subject,
    cautions: [...doubtsThat(true), ...remarksThat(true)],
    blocks: content.blocks,
    reasons: doubtsThat(false),
    notes: remarksThat(false),
    forAdmins: adminLineOn(t, certainty),
    followUps: content.followUps ?? [],
  };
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
