import { askLine, type Reply } from "../../core/answer/ask.js";
import { commandNamedIn } from "../../core/answer/command-name.js";
import type { Deployment } from "../../core/book/rates-json.js";
import type { Command } from "../../core/parse/question/question.js";
import { inJapanese } from "../../core/parse/spell/in-japanese.js";
import { catalogues } from "../../core/text/catalogue.js";
import type { Language } from "../../core/text/language.js";

const JAPANESE_TOPICS: Record<Command, string> = { bill: "電気料金", fuel: "燃料費調整" };

export function replyTo(line: string, { book, area }: Deployment, language: Language): Reply {
  return askLine(line, { book, area, language, now: new Date() });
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
  const topic = JAPANESE_TOPICS[command];
  const spellings = [
    `${topic} ${inJapanese(rest, rates.book)}`,
    `${topic} ${inJapanese(rest)}`,
    `${commands[command]} ${inJapanese(rest)}`,
  ];
  const asksTheSame = (spelling: string): boolean =>
    !reply || questionOf(replyTo(spelling, rates, language)) === questionOf(reply);
  return spellings.find(asksTheSame) ?? line;
}
