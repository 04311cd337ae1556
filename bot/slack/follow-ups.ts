import { askCommand, type Reply } from "../../core/answer/ask.js";
import type { Context } from "../../core/answer/context.js";
import type { FollowUp } from "../../core/answer/view.js";
import { oncePerBook } from "../../core/book/book.js";
import { cached } from "../../core/domain/cached.js";

// For a plain bill, which follow-ups have an answer depends only on its kind of contract, month and area.
// Those are few enough to cache for each rate book.
const PLAIN_BILL = /^(?:[\d.]+(A|kVA|kW) )?\d+kWh (\d{4}-\d\d [a-z]+(?: no-debit)?)$/;
const plainVerdicts = oncePerBook(() => new Map<string, boolean[]>());

/** Asks each follow-up in advance and keeps those with an answer, so that no button leads to a refusal. */
export function answerableFollowUps({ command, words = "", view, result }: Reply, context: Context): FollowUp[] {
  const { followUps } = view;
  const askEach = (): boolean[] =>
    followUps.map((followUp) => askCommand(command, `${followUp.words} ${view.language}`, context).result.ok);
  const plain = result.ok && result.kind === "bill" && PLAIN_BILL.exec(words);
  const verdicts = plain ? cached(plainVerdicts(context.book), `${plain[1]} ${plain[2]}`, askEach) : askEach();
  return followUps.filter((_, index) => verdicts[index]);
}
