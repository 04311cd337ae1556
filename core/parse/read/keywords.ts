import { AMBIGUOUS_AREAS } from "../slots/area-words.js";
import { LABELS } from "./labels.js";
import { entriesFor, type Lexicon, lexiconOf, longestAt } from "./lexicon.js";
import { namedValues } from "./named-values.js";
import { isJapanese } from "./normalize.js";
import { areaChoices, PREFECTURE_WORDS } from "./prefectures.js";
import { SLIP_LINES } from "./slip-lines.js";
import { SMALL_WORDS } from "./small-words.js";
import { endOf, type Read, readAs, type Reader, type Reading, unread } from "./token.js";
import { VOCABULARY } from "./vocabulary.js";

type Entry = Reading | Reader;

const whichMove: Reader = (text, start, end) =>
  unread(
    { code: "ambiguous-move", word: text.slice(start, end) },
    end,
    isJapanese(text) ? ["入居", "退去"] : ["move-in", "move-out"],
  );

/** A table's name and a row's key follow, which are not words of ours. A button adds its language to them. */
const revert: Reader = (text, _, end) => {
  const keyEnd = Math.max(end, text.search(/(?: (?:en|ja|英語|日本語))? *$/i));
  return readAs(["revertKey", text.slice(end, keyEnd).trim()], keyEnd);
};

/** 前年1月 could count from today or from the bill. */
const yearBeforeAMonth: Reader = (text, start, nameEnd) => {
  const end = endOf(/の?\d\d?月分?/y, text, nameEnd);
  return end ? unread({ code: "month", word: text.slice(start, end) }, end) : undefined;
};

/** Readers that are tried before the usual ones of their kind. */
interface MoreWords {
  values: [string, Reader][];
  smallWords: [string, Reader][];
}

/** Of two readings of one word, the earlier is tried first. */
function entries({ values, smallWords }: MoreWords): [string, Entry][] {
  return [
    ["前年", yearBeforeAMonth],
    ...SLIP_LINES,
    ...values,
    ...namedValues(),
    ...LABELS,
    ...PREFECTURE_WORDS,
    ...[...VOCABULARY].map(([word, meaning]): [string, Entry] => [word, { kind: "meaning", meaning }]),
    ...[...AMBIGUOUS_AREAS].map(([word, areas]): [string, Entry] => [
      word,
      (text, start, end) =>
        unread(
          { code: "ambiguous-area", word: text.slice(start, end), candidates: areas },
          end,
          areaChoices(text, areas),
        ),
    ]),
    ...entriesFor<Entry>("revert 復元", revert),
    ...entriesFor<Entry>("move moving 引越し 引っ越し 引越 お引越し お引っ越し", whichMove),
    ...entriesFor<Entry>("vs vs. versus 対 比較 と比較 compared_to compared_with against than", { kind: "versus" }),
    ...smallWords,
    ...SMALL_WORDS,
  ];
}

/** A reader of the grammar's own words, each with its value if it takes one. It sorts them when it is first used. */
export function keywordReader(more: () => MoreWords): (text: string, start: number) => Read | undefined {
  let keywords: Lexicon<Entry> | undefined;
  return (text, start) =>
    longestAt((keywords ??= lexiconOf(entries(more()))), text, start, (entry, end) =>
      typeof entry === "function" ? entry(text, start, end) : Object.assign({ end }, entry),
    );
}

export const keywordAt = keywordReader(() => ({ values: [], smallWords: [] }));
