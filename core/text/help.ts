import type { Month } from "../domain/calendar/month.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";

const en = {
  monthNote: (note: string): string => `Priced ${note}.`,
  monthRead: (word: string, month: Month): string => `for ${month} (from ${EN.quoted(word)})`,
  refusals: { "bad-input": "Please check the command", "not-on-record": "Not on record" },
  helpTitle: "How to ask",

  notExact: (reasons: string): string => `Only an estimate is on record. ${reasons}`,
};

const ja: typeof en = {
  monthNote: (note) => `${note}しています。`,
  monthRead: (word, month) => `${JA.quoted(word)}を${JA.billOf(month)}として計算`,
  refusals: { "bad-input": "入力をご確認ください", "not-on-record": "未収録です" },
  helpTitle: "使い方",

  notExact: (reasons) => `確定値がなく、概算しか出せません。${reasons}`,
};

export const helpText: Record<Language, typeof en> = { en, ja };
