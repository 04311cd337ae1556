import { askLine } from "../../core/answer/ask.js";
import { builtInBook } from "../../core/book/built-in.js";
import { ask } from "../support/ask.js";
import { median, report, timed } from "./measure.js";

const LARGE = "49kVA 9999kWh 2026-11 tokyo";
const QUESTIONS = {
  "no contract, a real bill": "346kWh 2019-09 tokyo 10540yen",
  "no contract, nothing fits": "346kWh 2016-03 tokyo 99yen",
  "two changes, in a split month": "30A 250kWh 2026-11 kyushu 99999yen",
  "every date of a split month": `${LARGE} ${Number(ask(`/bill ${LARGE}`).total) - 1}yen`,
};

/** Each is asked of a new copy of the book, so that none of its prices is cached. */
export function benchCheck() {
  console.log("Checks, against 50 ms");
  for (const [label, words] of Object.entries(QUESTIONS)) {
    const times = Array.from({ length: 5 }, () => {
      const book = { ...builtInBook() };
      askLine("/bill 260kWh shikoku 2017-05", { book, now: new Date() });
      const { result, ms } = timed(() => askLine(`/bill ${words}`, { book, now: new Date() }).result);
      if (result.kind !== "check") throw new Error(`${words} gave ${JSON.stringify(result)}`);
      return ms;
    });
    report(label, `${median(times).toFixed(1)} ms (first ${times[0].toFixed(0)})`, {
      ratio: median(times) / 50,
      atMost: 1,
    });
  }
}
