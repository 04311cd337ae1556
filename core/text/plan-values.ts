import { PLAN_LIMITS } from "../book/plan-file/limits.js";
import { BASIC_KIND_NAMES, EXTRA_KIND_NAMES } from "../domain/charges/kinds.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";

const en = {
  versions: "a list of plan versions, each starting with “- id:” in YAML",
  list: "a list of one or more items",
  keys: "a set of keys with values",
  name: `a name of one line, at most ${PLAN_LIMITS.nameLength} characters`,
  bandId: "an id of up to 30 lower-case letters, digits and dashes, such as night",
  season: "a season's name of one word, such as summer",
  boolean: "true or false",
  size: `a contract's size: 0.5, or a whole number up to ${PLAN_LIMITS.contractSize}`,
  kwh: `whole kWh from 1 to ${EN.whole(PLAN_LIMITS.tierKwh)}`,
  percent: "a percentage above 0 and up to 100, with at most two decimals",
  weight: "a number below 10 with at most six decimals",
  monthOfYear: "a month from 1 to 12",
  dayOfYear: "a day of the year such as 12-31",
  weekday: "mon, tue, wed, thu, fri, sat or sun",
  days: "all, weekday or holiday",
  unit: "A, kVA or kW",
  basicKind: `a basic charge of one of the kinds ${BASIC_KIND_NAMES.join(", ")}`,
  extraKind: `of one of the kinds ${EXTRA_KIND_NAMES.join(", ")}`,
  fuel: "area, published, none or a formula of the plan's own",
  mark: "rates, capped or fuel",
  voltage: "low, high or extra-high",
  powerFactorRule: "five-percent or per-point",
};

const ja: typeof en = {
  versions: "プランのリスト（YAMLでは各プランを「- id:」で始めます）",
  list: "1件以上のリスト",
  keys: "キーと値の組",
  name: `${PLAN_LIMITS.nameLength}文字以内の1行の名称`,
  bandId: "night のような30文字以内の英小文字・数字・ハイフン",
  season: "summer のような1語の季節名",
  boolean: "true か false",
  size: `0.5 か${PLAN_LIMITS.contractSize}以下の整数`,
  kwh: `1～${JA.whole(PLAN_LIMITS.tierKwh)}の整数（kWh）`,
  percent: "0より大きく100以下で、小数2桁までの割合",
  weight: "10未満で小数6桁までの数値",
  monthOfYear: "1～12の月",
  dayOfYear: "12-31 のような月日",
  weekday: "mon、tue、wed、thu、fri、sat、sun のいずれか",
  days: "all、weekday、holiday のいずれか",
  unit: "A、kVA、kW のいずれか",
  basicKind: `kind を ${BASIC_KIND_NAMES.join("、")} のいずれか`,
  extraKind: `kind を ${EXTRA_KIND_NAMES.join("、")} のいずれか`,
  fuel: "area、published、none か、独自の算定式",
  mark: "rates、capped、fuel のいずれか",
  voltage: "low（低圧）、high（高圧）、extra-high（特別高圧）のいずれか",
  powerFactorRule: "five-percent か per-point",
};

export const planValueText: Record<Language, typeof en> = { en, ja };
