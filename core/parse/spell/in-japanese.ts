import type { RateBook } from "../../book/book.js";
import { plansIn } from "../../book/plans.js";
import { AREAS } from "../../domain/areas.js";
import { isJapanese } from "../read/normalize.js";
import { SLOT_RULES } from "../slots/table.js";

// Answers spell their questions in English words. A Japanese reader is shown the words that they would have typed.

function firstJapanese(spellings: string): string | undefined {
  return spellings.split(" ").find(isJapanese)?.replaceAll("_", " ").toUpperCase();
}

/** The Japanese for each word that a slot spells. A name that takes a value ends in `=`. */
function japaneseWords(): Map<string, string> {
  const twins = new Map([
    ["vs", "比較"],
    ["all", "全エリア"],
    ["plan=", "プラン="],
    ["discount=", "割引="],
  ]);
  const add = (spellings: string, suffix = ""): void => {
    const [english, japanese] = [spellings.split(" ")[0] + suffix, firstJapanese(spellings)];
    if (japanese && !twins.has(english)) twins.set(english, japanese + suffix);
  };
  for (const { words = [], valued } of Object.values(SLOT_RULES)) {
    for (const [, spellings] of words) add(spellings);
    if (valued) add(valued.names, "=");
  }
  return twins;
}

const TWINS = japaneseWords();

const SHAPES: [RegExp, string][] = [
  [/^(\d{4})-0?(\d+)$/, "$1年$2月分"],
  [/^(\d{4})-0?(\d+)\.\.(\d{4})-0?(\d+)$/, "$1年$2月～$3年$4月"],
  [/^(\d{4})-0?(\d+)-0?(\d+)\.\.(\d{4})-0?(\d+)-0?(\d+)$/, "$1/$2/$3～$4/$5/$6"],
  [/^(\d+)yen$/, "$1円"],
  [/^(\d+)days$/, "$1日間"],
];

/** The names of the plans that the words give by id, and of those plans' bands. */
function namesIn(words: readonly string[], book: RateBook): Map<string, string> {
  const plans = AREAS.flatMap((area) => plansIn(book, area)).filter(({ id }) => words.includes(`plan=${id}`));
  return new Map(
    plans.flatMap(({ id, name, bands }): [string, string][] => [
      [`plan=${id}`, name],
      ...bands.map((band): [string, string] => [`${band.id}=`, `${band.name ?? band.id}=`]),
    ]),
  );
}

/**
 * Words that we spelled, in Japanese: `30A 250kWh 2026-01 kyushu` is `30A 250kWh 2026年1月分 九州`. With a book, plans and
 * bands go by their names. A name need not be unique, so the caller must then check that the words still ask the same.
 */
export function inJapanese(text: string, book?: RateBook): string {
  const words = text.split(" ");
  const names = book && namesIn(words, book);
  const twinOf = (word: string): string | undefined => names?.get(word) ?? TWINS.get(word);
  const translated = (word: string): string => {
    const [shape, japanese = ""] = SHAPES.find(([pattern]) => pattern.test(word)) ?? [];
    if (shape) return word.replace(shape, japanese);
    return twinOf(word) ?? word.replace(/^[^=]+=/, (name) => twinOf(name) ?? name);
  };
  return words.map(translated).join(" ");
}
