import { askLine } from "../../core/answer/ask.js";
import { builtInBook } from "../../core/book/built-in.js";
import { LIMITS } from "../../core/domain/limits.js";
import { median, report, timed } from "./measure.js";

const HEAD = "東京電力 電気料金等請求書\n2026年2月分\nご契約 40A\nご使用量 300kWh\nご請求金額 9,999円\n";
const filled = (piece: string, head = HEAD) => (head + piece.repeat(LIMITS.slipLength)).slice(0, LIMITS.slipLength);
const varied = (line: (index: number) => string) =>
  filled(Array.from({ length: 2000 }, (_, index) => line(index)).join(""));

const PASTES = {
  "a web page, whose total differs": varied((index) => `メニュー${index} お支払期限 3月${(index % 28) + 1}日\n`),
  "4,000 digits": filled("1", ""),
  "digits after a slip": filled("1"),
  "2,000 lines": filled("1\n", ""),
  "2,000 different words": varied((index) => `${String.fromCharCode(0x4e00 + index)}\n`),
  "numbers on one line": filled("12 "),
  "labels on one line": filled("合計 "),
  "a column of labels": filled("合計\n"),
  "amounts under one label": filled("1円 ", `${HEAD}基本料金 `),
  "unknown lines with amounts": varied((index) => `項${100 + index}円\n`),
  "months on one line": filled("1月 "),
  "one long word": filled("あ"),
  "one long Latin word": filled("a"),
  brackets: filled("(計1"),
  "one long address": filled("東京都港区市"),
  "one line of single characters": filled("あ 1 "),
};

export function benchSlip() {
  console.log("Pastes of 4,000 characters, against 50 ms");
  const context = { book: builtInBook(), now: new Date() };
  askLine(HEAD, context);
  for (const [label, text] of Object.entries(PASTES)) {
    const times = Array.from({ length: 7 }, () => timed(() => askLine(`/bill ${text}`, context)).ms);
    report(label, `${median(times).toFixed(1)} ms (first ${times[0].toFixed(0)})`, {
      ratio: median(times) / 50,
      atMost: 1,
    });
  }
}
