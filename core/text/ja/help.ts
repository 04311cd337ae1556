import type { helpAnswers as english } from "../en/help.js";
import { basics } from "./basics.js";

const { billOf } = basics;

export const helpAnswers: typeof english = {
  monthNote: (note) => `${note}しています。`,
  monthRead: (word, month) => `${basics.quoted(word)}を${billOf(month)}として計算`,
  refusals: { "bad-input": "入力をご確認ください", "not-on-record": "未収録です" },
  helpTitle: "使い方",
};
