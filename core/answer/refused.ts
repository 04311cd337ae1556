import { reachOf, type RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import { modelHousehold } from "../domain/contract.js";
import type { Refusal } from "../domain/refusal.js";
import { billWords } from "../parse/bill-words.js";
import type { Catalogue, CommandNames } from "../text/catalogue.js";
import { inWords } from "../text/refusal.js";
import { plainView, type Answer } from "./answer.js";
import type { Failure } from "./priced.js";
import type {} from "./result.js";

export interface Attempted {
  command: keyof CommandNames;
  area: Area;
}

function exampleFor(book: RateBook, { example }: Refusal, { command, area }: Attempted): string {
  const month =
    book.tables["fuel-prices"].findLast(({ evidence }) => evidence === "published")?.month ?? reachOf(book).newest;
  if (command === "fuel") return example ?? month;
  return `${billWords({ area, month, debit: true, ...modelHousehold(area) })} ${example ?? ""}`.trim();
}

/** Bad input comes with a command that works. */
export function refusedAnswer(book: RateBook, t: Catalogue, refusal: Refusal, attempted: Attempted): Answer<Failure> {
  const { code } = refusal;
  const reason = inWords(refusal).phrase(t);
  const example = code === "bad-input" && `${t.commands[attempted.command]} ${exampleFor(book, refusal, attempted)}`;
  return {
    result: { ok: false, error: { code, message: example ? `${reason} ${t.errors.tryThis} ${example}` : reason } },
    view: plainView(t, {
      tone: "refused",
      figure: t.answers.refusals[code],
      subject: reason,
      blocks: example ? [{ type: "commands", commands: [{ label: t.errors.tryThis, command: example }] }] : [],
    }),
  };
}
