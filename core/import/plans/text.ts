import { EN, JA } from "../../text/basics.js";
import type { Catalogue, Phrase } from "../../text/catalogue.js";
import type { Language } from "../../text/language.js";

const en = {
  at: (line: number, id: string | undefined, key: string | undefined, problem: string): string =>
    `Line ${line}${id ? `, plan ${EN.quoted(id)}` : ""}${key ? `, key ${EN.quoted(key)}` : ""}: ${problem}.`,
  faultCount: (count: number): string => `The file has ${EN.whole(count)} faults.`,
  moreFaults: (count: number): string => `And ${EN.whole(count)} more.`,
  syntax: (cause: string): string => `this is not YAML or JSON that can be read (${cause})`,
  repeatedKey: "is there twice",
  strayNumber: "is a number with no key. Write decimals with a point, and no space after a thousands comma",
  noAnchor: (name: string): string => `the alias ${EN.quoted(name)} has no anchor before it`,
  tooManyKeys: (most: number): string => `the map has more than ${EN.whole(most)} keys`,
  tooManyItems: (most: number): string => `the list has more than ${EN.whole(most)} items`,
  tooManyValues: (most: number): string =>
    `with every alias written out, the file has more than ${EN.whole(most)} values`,
  noPlans: "The file has no plans.",
  repeatedVersion: (key: string): string => `The plan version ${key} is in two of the files.`,
  farPrice: (version: string, key: string, before: string, after: string): string =>
    `Warning: ${key} of ${version} goes from ${before} to ${after}. Check the digits and the unit.`,
  tinyPercent: (version: string, name: string, percent: string, likely: string): string =>
    `Warning: ${EN.quoted(name)} of ${version} is ${percent}%. If you mean ${likely}%, write percent: ${likely}.`,
};

export type PlanFileText = typeof en;

const ja: PlanFileText = {
  at: (line, id, key, problem) =>
    `${line}行目${id ? `、プラン${JA.quoted(id)}` : ""}${key ? `、キー${JA.quoted(key)}` : ""}：${problem}。`,
  faultCount: (count) => `ファイルに${JA.whole(count)}件の誤りがあります。`,
  moreFaults: (count) => `ほかに${JA.whole(count)}件あります。`,
  syntax: (cause) => `YAML・JSON の書式に誤りがあります（${cause}）`,
  repeatedKey: "重複しています",
  strayNumber: "キーのない数値です。小数点には「.」を使い、桁区切りのカンマの後には空白を入れないでください",
  noAnchor: (name) => `エイリアス${JA.quoted(name)}のアンカーがこれより前にありません`,
  tooManyKeys: (most) => `キーが${JA.whole(most)}個を超えています`,
  tooManyItems: (most) => `リストの項目が${JA.whole(most)}個を超えています`,
  tooManyValues: (most) => `エイリアスを展開すると、値が${JA.whole(most)}個を超えます`,
  noPlans: "ファイルにプランがありません。",
  repeatedVersion: (key) => `プラン ${key} が複数のファイルで重複しています。`,
  farPrice: (version, key, before, after) =>
    `注意：${version} の ${key} が ${before} から ${after} に変わります。桁と単位を確認してください。`,
  tinyPercent: (version, name, percent, likely) =>
    `注意：${version} の${JA.quoted(name)}が${percent}%になっています。${likely}%の場合は percent: ${likely} と書いてください。`,
};

const planFileText: Record<Language, PlanFileText> = { en, ja };

export function planPhrase(words: (p: PlanFileText, t: Catalogue) => string): Phrase {
  return (t) => words(planFileText[t.language], t);
}
