import { closest, distance } from "fastest-levenshtein";
import type { PlanVersion } from "../../domain/plan.js";
import { foldName } from "../slots/names.js";
import { NAME_LEFT_OUT } from "./customer-numbers.js";
import { endOfFiller } from "./fillers.js";
import { isCompany } from "./legal-names.js";
import { endOfShapedName, shapeOf, startsWithEnding } from "./name-shapes.js";
import { nearestPlanNames } from "./plan-names.js";
import { type Read, slotOf, type Token, unread } from "./token.js";
import { VOCABULARY } from "./vocabulary.js";
import { endOfUnknown, type ReadAt, startOfUnknown } from "./whole-words.js";

/** The word or unit of ours that an English word misses by a letter or two. */
function respelled(word: string): string[] {
  const [, number = "", letters = ""] = /^([\d,.]*)([a-z-]+)$/.exec(word.toLowerCase()) ?? [];
  if (number) return /^(?:khw|kwhr?s?|kw[^h]|k[^w]h|kh)$/.test(letters) ? [`${number}kWh`] : [];
  if (letters.length < 5) return [];
  const nearest = closest(letters, [...VOCABULARY.keys()]);
  const hasSameLetters = [...letters].sort().join() === [...nearest].sort().join();
  return distance(letters, nearest) <= (letters.length < 8 && !hasSameLetters ? 1 : 2) ? [nearest] : [];
}

/** Two names are not alike for ending in プラン. */
function stemOf(name: string): string {
  return foldName(name).replace(/プラン|コース|でんき|電気|電灯/g, "");
}

function plansLike(word: string, plans: readonly PlanVersion[], isSurelyAPlan: boolean): string[] {
  const typed = stemOf(word);
  const isAlike = (name: string): boolean =>
    stemOf(name).includes(typed) || distance(typed, stemOf(name)) <= typed.length / 4;
  return typed.length < 3 ? [] : nearestPlanNames(word, plans, isSurelyAPlan).filter(isAlike);
}

/** The letter or number that tells a plan from its siblings. */
function markOf(name: string): string | undefined {
  return /(?:\d+|(?<![a-z])[a-z])(?=(?:プラン|コース)?$)/.exec(name.normalize("NFKC").toLowerCase())?.[0];
}

/** スタンダートS is a slip for スタンダードS, and なっトク is short for なっトクでんき. スタンダードX and ポイントプラン are other plans. */
function mayCorrect(word: string, name: string): boolean {
  const [typed, known] = [stemOf(word), stemOf(name)];
  const isCutShort = known.startsWith(typed) && !/プラン|コース/.test(word);
  return isCutShort || (markOf(word) === markOf(name) && distance(typed, known) <= typed.length / 4);
}

export function unknownPlan(word: string, end: number, plans: readonly PlanVersion[] = []): Read {
  const nearest = plansLike(word, plans, true);
  return unread(
    { code: "unknown-plan", word, nearest },
    end,
    nearest.filter((name) => mayCorrect(word, name)),
  );
}

/** What follows a company's name in katakana is one of its plans, as in 関電のなっトクパック. */
function followsACompany(word: string, before: readonly Token[]): boolean {
  const previous = before.findLast(({ typed }) => typed !== "の");
  return (
    /[ァ-ー]{3}/.test(word) &&
    previous !== undefined &&
    isCompany(previous, previous.typed) &&
    slotOf(previous) !== "namedPlans"
  );
}

function refusalOf(word: string, end: number, plans: readonly PlanVersion[]): Read {
  if (/^\d+[-/.月]\d/.test(word) && !/[a-z]/i.test(word)) return unread({ code: "month", word }, end);
  const shape = shapeOf(word);
  if (shape === "place") return unread({ code: "unknown-place", word }, end);
  if (shape === "company" && plansLike(word, plans, false).length === 0)
    return unread({ code: "unknown-retailer", word }, end);
  // A word that is no plan's exact name but is close to one is a plan too, whatever its shape.
  if (shape || nearestPlanNames(word, plans).length > 0) return unknownPlan(word, end, plans);
  return unread({ code: "unknown", word }, end, respelled(word));
}

/** The word at `position`, which nothing could read, with what it may have meant. It may take in tokens `before` it. */
export function unknownAt(
  text: string,
  position: number,
  before: readonly Token[],
  plans: readonly PlanVersion[] = [],
  readAt: ReadAt,
): Token {
  const ownEnd = endOfUnknown(text, position, readAt);
  const joined = startOfUnknown(text, position, ownEnd, before);
  let start = joined[0]?.start ?? position;
  const shapedEnd = endOfShapedName(text, start, ownEnd);
  const mayBeFiller = shapedEnd === ownEnd && joined.every((token) => token.kind === "small" && !token.role);
  const fillerEnd = mayBeFiller ? endOfFiller(text, position, ownEnd) : undefined;
  const end = fillerEnd ?? shapedEnd;
  const previous = before.at(-1 - joined.length);
  const mayStartName = previous && previous.end >= start - 1 && !/^\d|[ぁ-ゖ]$/.test(previous.typed);
  if (mayStartName && startsWithEnding(text.slice(start, end))) start = previous.start;
  const typed = text.slice(start, end);
  if (fillerEnd)
    return { kind: "unread", problem: { code: "unknown", word: typed }, isFiller: true, start, end, typed };
  // It may be the rest of the name, which must not be repeated, or a place, which must not be passed over.
  if (text.startsWith(` ${NAME_LEFT_OUT}`, end) && !shapeOf(typed))
    return { ...unread({ code: "before-name" }, end), start, typed };
  const isAPlan =
    !shapeOf(typed) &&
    followsACompany(
      typed,
      before.filter((token) => token.start < start),
    );
  return { ...(isAPlan ? unknownPlan : refusalOf)(typed, end, plans), start, typed };
}
