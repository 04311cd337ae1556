import type { Area } from "../../domain/areas.js";
import type { ReadingRemark } from "../../text/asking.js";
import type { Language } from "../../text/language.js";
import type { WordedRefusal } from "../../text/refusal.js";
import type { Wording } from "../../text/wording.js";
import { badWords, refusalIn, type WordsProblem } from "../problems.js";
import type { SentenceProblem } from "../problems/sentences.js";
import type { Meaning, Meanings, Slot } from "../slots/meanings.js";
import type { DateWord } from "./dates/date-word.js";

/** What a small word tells. */
export type Role =
  // The subject.
  | "bill"
  | "fuel"
  | "trend"
  | "line"
  // That two things are compared: と, 違い, どっち, より.
  | "and"
  | "compare"
  | "which"
  | "than"
  // That one is changed into another: から and →, に下げたら after the new one, "switch to" before it, and にしたら.
  | "arrow"
  | "to"
  | "to-next"
  | "instead"
  // Which side a figure is on: 前回 and 今回, 変更前 and 変更後.
  | "earlier"
  | "later"
  | "before-change"
  | "after-change"
  // What a day is: that of this reading of the meter, the last or the next.
  | "reading"
  | "last-reading"
  | "next-reading"
  // That the bill is for a part month, whose days other words must give.
  | "part-month"
  // Whether a use is each month's or the sum of several.
  | "each-month"
  | "sum"
  // プラン, which needs a plan's name beside it, and a question mark.
  | "plan"
  | "question";

/** What a stretch of a command turned out to be. */
export type Reading =
  | { kind: "meaning"; meaning: Meaning }
  /** A date or a range, whose years may be left to its neighbours. */
  | {
      kind: "dates";
      first: DateWord;
      last?: DateWord;
      /** The period ends on the day before `last`, as it does before a reading. */ endsBefore?: true;
    }
  /** So much more or less than the use. */
  | { kind: "use-change"; isMore: boolean; size: string; isPercent: boolean }
  /** A number without a unit. */
  | { kind: "number" }
  | { kind: "versus" }
  /** A particle, a courtesy, or a label with nothing to add. */
  | { kind: "small"; role?: Role }
  | { kind: "meter"; isCurrent: boolean; value: string }
  /** The days that a slip prints for its period. */
  | { kind: "length"; days: number }
  /** `choices` are the words that it may have stood for; `negates` is the side of the word that it rules out. */
  | ({ kind: "unread"; choices?: string[]; negates?: -1 | 1; isFiller?: boolean } & Unreadable);

/** A sentence's problem comes with its texts, so that they stay out of Excel's functions. */
type Unreadable =
  | { problem: WordsProblem; texts?: undefined }
  | { problem: SentenceProblem; texts: Record<Language, Wording<SentenceProblem>> };

export type Read = Reading & {
  end: number;
  isLabelled?: true;
  /** It took in its label 前回 or 今回, which says whose figure it is. */
  side?: "earlier" | "later";
  /** How it was read, for the answer to show. */
  remark?: ReadingRemark;
  /** The same, where it was taken for something other than what was typed. */
  assumption?: ReadingRemark;
};
export type Token = Read & { start: number; typed: string };

/** Reads a word from `start` to `end` together with what follows it, or leaves the word to other readers. */
export type Reader = (text: string, start: number, end: number) => Read | undefined;

export function readAs(meaning: Meaning, end: number): Read {
  return { kind: "meaning", meaning, end };
}

export function unread(problem: WordsProblem, end: number, choices?: string[]): Read {
  return { kind: "unread", problem, choices, end };
}

export function refusalOfUnread(fault: Unreadable): WordedRefusal {
  return fault.texts ? refusalIn(fault.texts, fault.problem) : badWords(fault.problem);
}

export function slotOf(token: Reading | undefined): Slot | undefined {
  return token?.kind === "meaning" ? token.meaning[0] : undefined;
}

export function areaIn(tokens: readonly Token[]): Area | undefined {
  return tokens.flatMap((token) => meaningIn(token, "area") ?? [])[0];
}

export function hasRole(token: Reading, role: Role): boolean {
  return token.kind === "small" && token.role === role;
}

export function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

/** Where a sticky pattern ends, if it matches at `start`. */
export function endOf(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

export const SEPARATORS = " ,、。・;()[]【】";
export const A_SEPARATOR = `[${SEPARATORS.replace("]", "\\]")}]`;

const REST_OF_WORD = new RegExp(`(?:(?!${A_SEPARATOR})[^]|,(?=\\d))*`, "y");

/** The next separator, where the word ends as the user would see it. */
export function endOfWord(text: string, position: number): number {
  return endOf(REST_OF_WORD, text, position) ?? position;
}

/** What a token says, if it fills that slot. */
export function meaningIn<S extends Slot>(token: Reading | undefined, slot: S): Meanings[S] | undefined {
  return token?.kind === "meaning" && token.meaning[0] === slot ? (token.meaning[1] as Meanings[S]) : undefined;
}

/** Of two readings at one place, the first wins a tie. */
export function longer(one: Read | undefined, other: Read | undefined): Read | undefined {
  return one && (!other || one.end >= other.end) ? one : other;
}

/** Puts another reading in a token's place. */
export function reread(tokens: Token[], token: Token, reading: Reading & Pick<Read, "remark" | "assumption">): void {
  const { start, end, typed } = token;
  tokens[tokens.indexOf(token)] = { ...reading, start, end, typed };
}

/** Whether a token says something of its own, and is not a small word or `vs`. */
export function isSaid(token: Token): boolean {
  return token.kind !== "small" && token.kind !== "versus";
}
