import { type RateBook, reachOf } from "../../book/book.js";
import type { Area } from "../../domain/areas.js";
import { modelHousehold } from "../../domain/contract.js";
import type { Refusal } from "../../domain/refusal.js";
import { namesWhatWeLack, wordsAtFault } from "../../parse/problems.js";
import { hasNoAnswer, isBeyondMending } from "../../parse/problems/lacking.js";
import { billWords } from "../../parse/spell/bill-words.js";
import { type Catalogue, catalogues } from "../../text/catalogue.js";
import { echo } from "../../text/echo.js";
import { adminLine } from "../../text/for-admins.js";
import { masked } from "../../text/masked.js";
import { inWords } from "../../text/refusal.js";
import { suggestingText } from "../../text/suggesting.js";
import { viewText } from "../../text/views.js";
import type { CommandNames } from "../../text/wording.js";
import { type Answer, plainView } from "../answer.js";
import { termsOnOffer } from "../facts/explain.js";
import type { Failure } from "../priced.js";
import type { OfferedCommand } from "../view.js";
import { plansOnRecord } from "./on-record.js";
import type { Suggestion } from "./suggestion.js";

export interface Attempted {
  command: keyof CommandNames;
  area: Area;
  /** The retailer on record that was named, whose plans are then the ones to list. */
  retailer?: string;
  suggestions?: readonly Suggestion[];
  /** Every word that could not be read, where the refusal names only the first. */
  unread?: readonly string[];
}

function exampleFor(book: RateBook, { example }: Refusal, { command, area }: Attempted): string {
  const month =
    book.tables["fuel-prices"].findLast(({ evidence }) => evidence === "published")?.month ?? reachOf(book).newest;
  if (command === "fuel") return example ?? month;
  return `${billWords({ area, month, debit: true, ...modelHousehold(area) })} ${example ?? ""}`.trim();
}

function labelOfSuggestion(t: Catalogue, suggestion: Suggestion, count: number): string {
  const { leftOut, blanks, hasExample, offer } = suggestion;
  if (offer) return offer;
  const text = suggestingText[t.language];
  if (leftOut.length > 0) return text.without(leftOut);
  if (blanks.length > 0) return text.fillIn;
  if (hasExample) return text.withExample;
  return count > 1 ? text.which : text.mended;
}

function commandsToTry(book: RateBook, t: Catalogue, refusal: Refusal, attempted: Attempted): OfferedCommand[] {
  const { suggestions = [] } = attempted;
  if (suggestions.length > 0)
    return suggestions.map((suggestion) => ({
      label: labelOfSuggestion(t, suggestion, suggestions.length),
      command: `${t.commands[suggestion.command]} ${suggestion.words}`,
      conditions: suggestion.conditions,
      isFormOnly: suggestion.isFormOnly,
    }));
  if (refusal.code !== "bad-input" || isBeyondMending(refusal.problem)) return [];
  const command = `${t.commands[attempted.command]} ${exampleFor(book, refusal, attempted)}`;
  return [{ label: suggestingText[t.language].example, command }];
}

function errorOf(refusal: Refusal, message: string, { suggestions = [], unread = [] }: Attempted): Failure["error"] {
  const words = [...wordsAtFault(refusal.problem), ...unread].map((word) => echo(masked(word)));
  return {
    code: refusal.code,
    message,
    words: [...new Set(words)],
    suggestions: suggestions
      .filter(({ isFormOnly }) => !isFormOnly)
      .map(({ command, words }) => `${catalogues.en.commands[command]} ${words}`),
  };
}

/** Bad input comes with the user's own question where it can be mended, or else with an example that is marked as one. */
export function refusedAnswer(book: RateBook, t: Catalogue, refusal: Refusal, attempted: Attempted): Answer<Failure> {
  const reason = inWords(refusal).phrase(t);
  const commands = commandsToTry(book, t, refusal, attempted);
  const first = commands.find(({ isFormOnly }) => !isFormOnly);
  const offered = commands.filter((one, index) => one === first || attempted.suggestions?.[index]?.offer);
  const message = [reason, ...offered.map(({ label, command }) => `${label} ${command}`)].join(" ");
  const isLacking = namesWhatWeLack(refusal.problem);
  const lacksPlan = isLacking && commands.length === 0;
  const forAdmins = adminLine(t, lacksPlan ? { code: "plan-lacking" } : refusal.problem);
  // A command has no full stop, so a space keeps it from the admins' advice, in Japanese too.
  const whole = first && forAdmins ? `${message} ${forAdmins}` : t.sentences([message, forAdmins ?? ""]);
  return {
    result: {
      ok: false,
      error: errorOf(refusal, whole, attempted),
    },
    view: plainView(t, {
      tone: "refused",
      figure: hasNoAnswer(refusal.problem)
        ? suggestingText[t.language].noAnswer
        : viewText[t.language].refusals[refusal.code],
      subject: reason,
      blocks: [
        ...(commands.length > 0 ? [{ type: "commands", commands } as const] : []),
        ...(hasNoAnswer(refusal.problem) ? [termsOnOffer(t)] : []),
        ...(isLacking ? plansOnRecord(book, t, attempted.area, attempted.retailer) : []),
      ],
      forAdmins,
      notes: lacksPlan ? [suggestingText[t.language].notAnotherPlan] : [],
    }),
  };
}
