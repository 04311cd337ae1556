import type { Topic } from "../problems/lacking.js";
import { entriesFor } from "./lexicon.js";
import { endOf, type Reader, unread } from "./token.js";

// The other lines of a slip. A bill shows each of them, but the fuel adjustment's unit price is no answer about any.

const WORDS: Record<Topic, string> = {
  surcharge: `再エネ賦課金 再エネ 賦課金 再エネ発電賦課金 再エネ賦課金単価 再生可能エネルギー発電促進賦課金 再生可能エネルギー賦課金 surcharge
    renewable_surcharge renewable_energy_surcharge`,
  subsidy: "補助金 補助 政府補助 国の補助 政府支援 支援金 激変緩和 激変緩和措置 負担軽減 subsidy subsidies",
  charge: "基本料金 電力量料金 消費税 消費税額 消費税等相当額",
};

/** Before anything else, such as a number, the word may be a label whose value could not be read. */
const ASKED_ABOUT = / ?(?:[はもを?]|って|いくら|$)/y;

function readerOf(topic: Topic): Reader {
  return (text, start, end) => {
    const problem = { code: "other-topic", word: text.slice(start, end), topic } as const;
    if (topic !== "subsidy" && endOf(ASKED_ABOUT, text, end) !== undefined)
      return { kind: "small", role: "bill", unlessBill: problem, end };
    return topic === "charge" ? undefined : unread(problem, end);
  };
}

export const TOPIC_WORDS = Object.entries(WORDS).flatMap(([topic, words]) =>
  entriesFor(words, readerOf(topic as Topic)),
);
