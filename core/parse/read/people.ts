import { AMBIGUOUS_AREAS } from "../slots/area-words.js";
import { NAME_LEFT_OUT } from "./customer-numbers.js";
import { keywordAt } from "./keywords.js";
import { endsLikeACompany, shapeOf } from "./name-shapes.js";
import { valueNamed } from "./vocabulary.js";

// A name is known by its 様 or さん. Staff call other companies so too, and those stay.

const KANJI = "[一-鿿々ヶ]";
const NAME = [
  `${KANJI}{1,16}(?:(?![のでとがにをもは])[ぁ-ゖ]{2,4}?)?`,
  "[ァ-ー]{1,16}(?:[ ・][ァ-ー]{1,8})?",
  "(?:(?<![ぁ-ゖ])|(?<=[のは]))[ぁ-ゖ]{2,6}?",
  "[a-z:]{1,20}",
].join("|");

/** Not the 様 of 様子, the さま of おひさま, or one in a plan's name such as ご新規様プラン. */
const HONORIFIC =
  " ?(?:様(?![子式々相])|(?<![ぁ-ゖ])さま|さん|殿(?![^ 、。の]))(?!プラン|コース|割|向け|限定|専用)(?:宅|邸|方)?(?:より|から)?";

/** A name with its honorific, and the word before it, which may be its family name. */
const ADDRESSED = new RegExp(`(?:(?<![^ ,、。(の])(${KANJI}{1,4}) )?(${NAME})(${HONORIFIC})`, "gi");
const IN_ENGLISH = /\b(?:Mrs?|Ms|Miss)\.? [A-Z][a-z]+(?:'s)?|\b[A-Z][a-z]+-sa(?:n|ma)\b(?:'s)?/g;

const NOT_A_NAME = /(?:客|疲れ|つかれ|苦労|世話|[同仕模多異]様|たくさん|沢山)(?:様|さま|さん)?$/;
/** The usual endings of a given name. */
const GIVEN_NAME =
  /(?<![金増益])[郎朗子美夫雄男介助輔也哉太一二三彦之樹人斗司史志治次代恵枝香奈菜花華衣理紀希咲愛翔輝吾弘宏博茂幸佳織乃]$/;

const FROM = /(?:より|から)$/;
const LEGAL_FORM = /^(?:株式|有限|合同)会社|(?<=.)(?:株式|有限|合同)会社$/;
/** A customer that is a business. */
const BUSINESS = /会社|(?:商店|商事|商会|工業|工務店|製作所|建設|医院|病院|歯科|食堂|事務所)$/;

function isCompany(run: string): boolean {
  const name = run.replace(LEGAL_FORM, "") || run;
  const word = name.toLowerCase();
  const isUtility = valueNamed(word, "area") !== undefined || AMBIGUOUS_AREAS.has(word);
  // In Latin letters a person's name has one capital, and anything else is a brand.
  const isBrand = /^[a-z:]+$/i.test(name) && !/^[A-Z][a-z]+$/.test(name);
  return isUtility || isBrand || endsLikeACompany(name);
}

/** How much of a run of letters is not the name: our words at its start, as in 東電山田様, or more than a family name holds. */
function nameStartIn(run: string, isAfterDigit: boolean): number {
  let start = isAfterDigit ? (/^(?:月分|[年月日円]|アンペア|キロ(?:ワット)?)/.exec(run)?.[0].length ?? 0) : 0;
  for (
    let own = keywordAt(run, start);
    own && own.end > start + 1 && own.end < run.length;
    own = keywordAt(run, start)
  ) {
    // 山口太郎 is not 太郎 of Yamaguchi.
    if (own.remark && GIVEN_NAME.test(run)) break;
    start = own.end;
  }
  const rest = run.slice(start);
  if (BUSINESS.test(rest)) return start;
  const mayBeOneName = rest.length <= (GIVEN_NAME.test(rest) ? 7 : 3) || !new RegExp(`^${KANJI}+$`).test(rest);
  return mayBeOneName && !shapeOf(rest.slice(0, -1))?.match(/plan|company/) ? start : run.length - 2;
}

/** Whether the word before a name is its family name. A word of ours is that only if it is a place, as 山口 is. */
function isFamilyName(word: string, name: string): boolean {
  const own = keywordAt(word, 0);
  if (own?.end !== word.length)
    return (GIVEN_NAME.test(name) || /^[ぁ-ゖ]+$/.test(name)) && name.length <= 3 && !shapeOf(word);
  return Boolean(own.remark) && word.length === 2 && name.length === 2 && GIVEN_NAME.test(name);
}

/** A normalised text with `###様` for each person's name. */
export function withoutNames(text: string): string {
  const cleared = text.replace(IN_ENGLISH, ` ${NAME_LEFT_OUT} `);
  if (!/様|さま|さん|殿/.test(text)) return cleared;
  return cleared.replace(ADDRESSED, (whole, before: string | undefined, run: string, honorific: string, at: number) => {
    const lead = before ? `${before} ` : "";
    // より after a person is "from", and must not start a comparison.
    if (NOT_A_NAME.test(run + honorific.replace(FROM, ""))) return /客/.test(run) ? whole.replace(FROM, " ") : whole;
    if (isCompany(run)) return `${lead}${run} `;
    const start = nameStartIn(run, !before && /\d/.test(cleared.charAt(at - 1)));
    return `${before && start === 0 && isFamilyName(before, run) ? "" : lead}${run.slice(0, start)} ${NAME_LEFT_OUT} `;
  });
}
