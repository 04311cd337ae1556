import { reachOf, type RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import { modelHousehold } from "../domain/contract.js";
import type { Refusal } from "../domain/refusal.js";
import { billWords } from "../parse/spell/bill-words.js";
import { askingText } from "../text/asking.js";
import type { Catalogue } from "../text/catalogue.js";
import { inWords } from "../text/refusal.js";
import type { CommandNames } from "../text/wording.js";
import { plainView, type Answer } from "./answer.js";
import type { Suggestion } from "./mend.js";
import type { Failure } from "./priced.js";
import type { Commands } from "./view.js";

export interface Attempted {
  command: keyof CommandNames;
  area: Area;
  suggestions?: readonly Suggestion[];
}

function exampleFor(book: RateBook, { example }: Refusal, { command, area }: Attempted): string {
  const month =
    book.tables["fuel-prices"].findLast(({ evidence }) => evidence === "published")?.month ?? reachOf(book).newest;
  if (command === "fuel") return example ?? month;
  return `${billWords({ area, month, debit: true, ...modelHousehold(area) })} ${example ?? ""}`.trim();
}

function commandsToTry(book: RateBook, t: Catalogue, refusal: Refusal, attempted: Attempted): Commands["commands"] {
  const { suggestions = [] } = attempted;
  const { mended, fillIn } = askingText[t.language];
  if (refusal.code !== "bad-input") return [];
  if (suggestions.length === 0)
    return [
      { label: t.answers.tryThis, command: `${t.commands[attempted.command]} ${exampleFor(book, refusal, attempted)}` },
    ];
  return suggestions.map(({ command, typed, blanks }) => ({
    label: blanks.length > 0 ? fillIn : mended,
    command: `${t.commands[command]} ${typed}`,
  }));
}

/** Bad input comes with a command that works: the user's own where it can be mended, or else an example. */
export function refusedAnswer(book: RateBook, t: Catalogue, refusal: Refusal, attempted: Attempted): Answer<Failure> {
  const { code } = refusal;
  const reason = inWords(refusal).phrase(t);
  const commands = commandsToTry(book, t, refusal, attempted);
  const [first] = commands;
  return {
    result: { ok: false, error: { code, message: first ? `${reason} ${first.label} ${first.command}` : reason } },
    view: plainView(t, {
      tone: "refused",
      figure: t.answers.refusals[code],
      subject: reason,
      blocks: first ? [{ type: "commands", commands }] : [],
    }),
  };
}
