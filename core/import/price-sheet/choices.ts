import type { Band, PlanVersion } from "../../domain/plan.js";
import { folded } from "../../files/headings.js";
import type { Language } from "../../text/language.js";

/** For each value of a plan file, its Japanese word, its English one, and any others. */
export type Choices<Value extends string = string> = Record<
  Value,
  readonly [ja: string, en: string, ...others: string[]]
>;

export const YES_NO: Choices<"yes" | "no"> = {
  yes: ["はい", "yes", "あり", "有", "○", "true"],
  no: ["いいえ", "no", "なし", "無", "×", "false"],
};

/** A price that exists but is not known is `null` in a plan file. */
export const BLANKS: Choices<"unknown" | "none"> = {
  unknown: ["不明", "unknown", "null"],
  none: ["なし", "none", "無し"],
};

export const FUEL_CHOICES: Choices<"capped" | "uncapped" | "published" | "none" | "own" | "area"> = {
  capped: ["上限あり", "capped", "上限有", "上限有り"],
  uncapped: ["上限なし", "uncapped", "上限無", "上限無し", "no cap"],
  published: ["公表単価", "published"],
  none: BLANKS.none,
  own: ["独自の算定式", "own formula", "独自"],
  area: ["エリア", "area"],
};

export const SUPPLY_CHOICES: Choices<NonNullable<PlanVersion["supply"]>> = {
  low: ["低圧", "low", "low voltage"],
  high: ["高圧", "high", "high voltage"],
  "extra-high": ["特別高圧", "extra-high", "特高"],
};

export const POWER_FACTOR_CHOICES: Choices<NonNullable<PlanVersion["power_factor"]> | "none"> = {
  "five-percent": ["一律5%", "five-percent", "5%"],
  "per-point": ["1%ごと", "per-point"],
  none: BLANKS.none,
};

export const DAY_CHOICES: Choices<NonNullable<Band["when"]>[number]["days"]> = {
  all: ["毎日", "all"],
  weekday: ["平日", "weekday"],
  holiday: ["休日", "holiday"],
};

export function wordFor<Value extends string>(choices: Choices<Value>, value: Value, language: Language): string {
  return choices[value][language === "ja" ? 0 : 1];
}

export function wordsFor(choices: Choices, language: Language): string[] {
  return Object.keys(choices).map((value) => wordFor(choices, value, language));
}

export function chosenIn<Value extends string>(choices: Choices<Value>, cell: string): Value | undefined {
  const text = folded(cell);
  return (Object.keys(choices) as Value[]).find((value) =>
    [value, ...choices[value]].some((word) => folded(word) === text),
  );
}
