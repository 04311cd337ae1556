import type { Band } from "../../domain/plan.js";
import { billNames } from "../../text/bill-names.js";

// What people call a plan's bands and seasons.

/** The words for the day and for the night, which fit whichever band of a plan has one of them in its name. */
const TIMES_OF_DAY: [RegExp, string[]][] = [
  [/昼|デイタイム|^day$/, ["昼", "昼間", "日中", "デイ", "デイタイム", "day", "daytime"]],
  [/夜|ナイト|^night$/, ["夜", "夜間", "深夜", "深夜帯", "夜間帯", "ナイト", "ナイトタイム", "night"]],
];

/** Names that are not a band's own, and mean it only where they fit no other band of its plan: リビング, 平日, 昼. */
export function shortNamesOf({ id, name = id }: Band): string[] {
  const times = TIMES_OF_DAY.filter(([pattern]) => pattern.test(id) || pattern.test(name));
  return [name.replace(/(?<=.)(?:タイム|昼間|時間帯?)$/, ""), ...times.flatMap(([, words]) => words)];
}

/** The regulated 低圧電力 has these, whatever other plans are on record. */
export const USUAL_SEASONS = ["summer", "other"];

export function namesOfSeason(season: string): string[] {
  const japanese = billNames.ja.seasons.get(season);
  return japanese ? [season, japanese, japanese.replace("季", "期"), `${japanese}季`] : [season];
}
