// Numbers that are written in kanji, wholly or in part: 三十アンペア, 令和八年五月, 8千円, 1.4万円.

const DIGITS = "〇一二三四五六七八九";
const STEPS: Record<string, number> = { 十: 10, 百: 100, 千: 1000 };

/** Below ten thousand. Digits side by side are read by place, as in 二〇二六. */
function smallNumber(word: string): number {
  let [sum, digits] = [0, ""];
  for (const character of word) {
    const step = STEPS[character];
    if (step) [sum, digits] = [sum + Number(digits || 1) * step, ""];
    else digits += DIGITS.includes(character) ? DIGITS.indexOf(character) : character;
  }
  return sum + Number(digits);
}

function numberOf(word: string): string {
  const [low = "", high] = word.replaceAll(",", "").split("万").reverse();
  return String(Math.round(smallNumber(high ?? "") * 10_000 + smallNumber(low)));
}

// Only before a unit, since these kanji begin names too: 三重, 四国, 九州, 千葉, 四日市.
const UNIT = "アンペア|あんぺあ|キロ|きろ|円|割|パーセント|%|年|月|[かヶカケ]月| ?(?:kwh?|kva|a)(?![a-z])";
const NUMERAL = `(?:\\d[\\d,.]{0,12})?[${DIGITS}十百千万](?:[${DIGITS}十百千万]|\\d[\\d,]*)*`;
const KANJI_NUMBER = new RegExp(`${NUMERAL}(?=${UNIT})|(?<=月)[${DIGITS}十]+(?=日)`, "gi");

const MAY_HOLD_ONE = new RegExp(`[${DIGITS}十百千万ス]`);

export function withArabicNumerals(text: string): string {
  if (!MAY_HOLD_ONE.test(text)) return text;
  return text
    .replace(/(マイナス|プラス) ?(?=\d)/g, (_, sign) => (sign === "プラス" ? "+" : "-"))
    .replace(KANJI_NUMBER, (word) => (/^万|万.*万|\..*\./.test(word) ? word : numberOf(word)));
}
