import { askLine, type Reply } from "../../core/answer/ask.js";
import { commandNamedIn } from "../../core/answer/command-name.js";
import { termNames } from "../../core/answer/facts/term-names.js";
import type { RateBook } from "../../core/book/book.js";
import type { Deployment } from "../../core/book/rates-json.js";
import type { Command } from "../../core/parse/question/question.js";
import type { FactAsked } from "../../core/parse/slots/facts.js";
import { spelled } from "../../core/parse/slots/table.js";
import { inJapanese } from "../../core/parse/spell/in-japanese.js";
import { askingText } from "../../core/text/asking.js";
import { catalogues } from "../../core/text/catalogue.js";
import type { Language } from "../../core/text/language.js";

const JAPANESE_TOPICS: Record<Command, string> = { bill: "電気料金", fuel: "燃料費調整" };

export function replyTo(line: string, { book, area }: Deployment, language: Language): Reply {
  return askLine(line, { book, area, language, now: new Date() });
}

function factInJapanese({ topic, term, when }: FactAsked): string {
  if (topic === "explain") return `${termNames.ja[term]}とは`;
  const name = term
    ? termNames.ja[term]
    : { subsidy: "補助金", surcharge: "再エネ賦課金", "price-list": "料金表" }[topic];
  if (when) return name + (when === "end" ? "はいつまで" : "はいつから");
  return term ? `${name}はいくら` : name;
}

function questionOf({ command, words, result }: Reply): string {
  return `${command} ${words ?? (result.ok ? result.kind : result.error.code)}`;
}

/**
 * A command that we spelled, as the box shows it. On the Japanese page that is the most natural Japanese which is read
 * as the same question, so that Enter changes nothing. `reply` is absent while a field is wrong.
 */
export function boxLine(line: string, reply: Reply | undefined, rates: Deployment, language: Language): string {
  const { commands } = catalogues[language];
  const named = language === "ja" && commandNamedIn(line, commands);
  if (!named) return line;
  const { command, rest } = named;
  const fact = reply?.question?.kind === "fact" ? reply.question.fact : undefined;
  const worded = (book?: RateBook): string =>
    fact
      ? `${inJapanese(rest.replace(spelled({ fact }), "").trim(), book)} ${factInJapanese(fact)}`.trim()
      : `${JAPANESE_TOPICS[command]} ${inJapanese(rest, book)}`;
  const spellings = [worded(rates.book), worded(), `${commands[command]} ${inJapanese(rest)}`];
  const asksTheSame = (spelling: string): boolean =>
    !reply || questionOf(replyTo(spelling, rates, language)) === questionOf(reply);
  return spellings.find(asksTheSame) ?? line;
}

/** A Japanese answer says in Japanese words how its question was read. */
export function withReadingInJapanese(reply: Reply, wholeLine: string | undefined, rates: Deployment): Reply {
  const { view } = reply;
  const { readAs } = askingText.ja;
  if (!wholeLine) return reply;
  const notes = view.notes.map((note) =>
    note === readAs(wholeLine) ? readAs(boxLine(wholeLine, reply, rates, "ja")) : note,
  );
  return { ...reply, view: { ...view, notes } };
}
