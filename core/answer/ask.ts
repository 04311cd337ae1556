import { DEFAULT_AREA } from "../domain/areas.js";
import { tokyoMonth } from "../domain/calendar/month.js";
import { LIMITS } from "../domain/limits.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { refusalIn } from "../parse/problems.js";
import { sentenceProblemText } from "../parse/problems/sentences.js";
import type { Command, Question } from "../parse/question/question.js";
import { questionCalendar } from "../parse/read/facts/fact-tokens.js";
import { languageOf, normalize } from "../parse/read/normalize.js";
import { withoutPersonalDetails } from "../parse/read/personal-details.js";
import { readableText, readWords } from "../parse/read/read-words.js";
import { slotOf, type Token } from "../parse/read/token.js";
import { tokenize } from "../parse/read/tokenize.js";
import { commandOf } from "../parse/read/topic.js";
import type { Words } from "../parse/read/words.js";
import { spelled } from "../parse/slots/table.js";
import { askingText } from "../text/asking.js";
import { type Catalogue, catalogueFor } from "../text/catalogue.js";
import type { Answer } from "./answer.js";
import { ANSWER_BY_COMMAND } from "./by-command.js";
import { type Answered, pricedAnswer } from "./choose-month.js";
import { commandNamedIn } from "./command-name.js";
import type { Context } from "./context.js";
import { answerFact } from "./facts/answer-fact.js";
import { helpAnswer } from "./help.js";
import { withComingMonths } from "./outlook/coming-months.js";
import { offerOutlook } from "./outlook/offer.js";
import type { AnswerAttempt } from "./refusal/mend.js";
import { refusedReply } from "./refusal/refused-reply.js";
import { refusedAnswer } from "./refusal/refused.js";
import type { Suggestion } from "./refusal/suggestion.js";
import { wantsOwnCharges, wordsAsGiven } from "./slip-as-given.js";
import { type PastedSlip, slipIn } from "./slip.js";
import { answerUpkeep } from "./upkeep/answer-upkeep.js";

export interface Reply extends Answer {
  command: Command;
  question?: Question;
  /** The user asked for it to be posted to the channel, and it is fit to be. */
  share: boolean;
  /** On bad input, where the user's own words could be mended. */
  suggestions?: Suggestion[];
  /** Where the bill's prices are not on record: the words that fill in a form for the caller's own. */
  household?: string;
}

export function catalogueOf(
  text: string,
  { language = "en", commands }: Pick<Context, "language" | "commands">,
): Catalogue {
  return catalogueFor(languageOf(text.slice(0, LIMITS.commandLength)) ?? language, commands);
}

function wordsOf(command: Command, text: string, { book, now }: Context): Words {
  return readWords(text, questionCalendar(book, tokyoMonth(now), command));
}

function says(words: Words, slot: "help" | "share"): boolean {
  return Boolean(words.meanings[slot] ?? words.other?.meanings[slot]);
}

/** Shows the plain command that a sentence or a slip came to. */
function showReading(answer: Answer, command: Command, { remarks = [], assumptions = [] }: Words, t: Catalogue): void {
  const text = askingText[t.language];
  const { view, result, words } = answer;
  const assumed = assumptions.map((remark) => remark(text));
  const readAs = words ? [text.readAs(`${t.commands[command]} ${words}`)] : [];
  view.cautions = [...assumed, ...view.cautions];
  view.notes = [...readAs, ...new Set(remarks.map((remark) => remark(text))), ...view.notes];
  if ("notes" in result) result.notes = [...assumed, ...result.notes];
}

function answerPriced(command: Command, words: Words, context: Context, t: Catalogue): Answered {
  const thisMonth = tokyoMonth(context.now);
  const { book } = context;
  const answerTo = (asked: Words): Answered => pricedAnswer(command, ANSWER_BY_COMMAND[command], asked, context, t);
  const answer = answerTo(withComingMonths(command, words, book, thisMonth));
  offerOutlook(answer, words, { book, t }, thisMonth, answerTo);
  return answer;
}

function answerWords(command: Command, words: Words, context: Context, t: Catalogue): Answered {
  if (says(words, "help")) return helpAnswer(t, command);
  if (command === "fuel" && words.meanings.upkeep) return answerUpkeep(words, context, t, tokyoMonth(context.now));
  const { fact } = words.meanings;
  const answer = fact ? answerFact(words, fact, context, t) : answerPriced(command, words, context, t);
  if (words.remarks) showReading(answer, command, words, t);
  return answer;
}

function replyTo(command: Command, words: Words | Refusal, context: Context, t: Catalogue): Reply | Refusal {
  if (words instanceof Refusal) return words;
  return attempt((): Reply => {
    const answer = answerWords(command, words, context, t);
    const share = says(words, "share") && !answer.proposal && answer.view.tone !== "refused";
    return Object.assign(answer, { command, share });
  });
}

/** `text` is what suggestions are made from, and `words` what it came to. */
function refuse(
  refusal: Refusal,
  asked: { command: Command; text: string; words: Words | Refusal },
  context: Context,
  t: Catalogue,
): Reply {
  const { command, text, words } = asked;
  const area = (words instanceof Refusal ? undefined : words.meanings.area) ?? context.area ?? DEFAULT_AREA;
  const trial: AnswerAttempt = (tried, mended) =>
    attempt(() => answerWords(tried, wordsOf(tried, mended, context), context, t));
  return refusedReply(refusal, { command, text, area }, context, t, trial);
}

/** The outcome as it is, unless the plan's prices are lacking and the charges that were quoted can stand in. */
function orAsGiven(
  outcome: Reply | Refusal,
  asGiven: () => Words | undefined,
  context: Context,
  t: Catalogue,
): Reply | Refusal {
  const words = outcome instanceof Refusal && wantsOwnCharges(outcome) && asGiven();
  if (!words) return outcome;
  const reply = replyTo("bill", words, context, catalogueFor(words.meanings.language ?? t.language, context.commands));
  return reply instanceof Refusal ? outcome : reply;
}

/** Suggestions are made from our own spelling of what was read, so that none holds a line of the slip. */
function slipReply({ words, language, area, asGiven }: PastedSlip, context: Context): Reply {
  const t = catalogueFor(language ?? context.language ?? "en", context.commands);
  const outcome = orAsGiven(replyTo("bill", words, context, t), asGiven, context, t);
  const text = words instanceof Refusal ? "" : spelled({ ...words.meanings, share: undefined });
  return outcome instanceof Refusal
    ? refuse(outcome, { command: "bill", text, words }, { ...context, area: area ?? context.area }, t)
    : outcome;
}

/** Answers the words after a command's name, or a pasted slip. Bad input and missing data come back as answers. */
export function askCommand(command: Command, text: string, context: Context): Reply {
  const t = catalogueOf(text, context);
  const words = attempt(() => wordsOf(command, text, context));
  const pasted = slipIn(text, words, context);
  if (pasted) return slipReply(pasted, context);
  const asGiven = (): Words | undefined =>
    command === "bill" && !(words instanceof Refusal) ? wordsAsGiven({ words }, context) : undefined;
  const outcome = orAsGiven(replyTo(command, words, context, t), asGiven, context, t);
  if (!(outcome instanceof Refusal)) return outcome;
  // Every word of a slip may be known, and still not make a command: 前年同月 280kWh beside a total.
  const slip = outcome !== words && outcome.code === "bad-input" && slipIn(text, outcome, context);
  return slip ? slipReply(slip, context) : refuse(outcome, { command, text, words }, context, t);
}

function tokensOf(text: string, { book, now }: Context): Token[] {
  return tokenize(readableText(text.slice(0, LIMITS.commandLength)), questionCalendar(book, tokyoMonth(now)));
}

/** Words that name neither command go by what they say. Months and areas alone ask for the unit price. */
function askByWords(text: string, tokens: readonly Token[], context: Context): Reply {
  return askCommand(commandOf(tokens) ?? "fuel", text, context);
}

function askByName(line: string, context: Context): Reply | undefined {
  const named = commandNamedIn(line, catalogueOf(line, context).commands);
  return named && askCommand(named.command, named.rest, context);
}

function asksSomething(tokens: readonly Token[]): boolean {
  return commandOf(tokens) !== undefined || tokens.some(({ kind }) => kind === "meaning" || kind === "dates");
}

/** Answers a whole line such as `/bill 30A 250kWh`. The slash and the name are optional, and the standard names always work. */
export function askLine(line: string, context: Context): Reply {
  const named = askByName(line, context);
  if (named) return named;
  const text = withoutPersonalDetails(normalize(line.slice(0, LIMITS.commandLength))).trim();
  const tokens = text.startsWith("/") ? [] : tokensOf(line, context);
  if (asksSomething(tokens) || line.length > LIMITS.commandLength) return askByWords(line, tokens, context);
  const refusal = refusalIn(sentenceProblemText, { code: "command", word: text.split(" ")[0] ?? "" });
  const attempted = { command: "bill", area: context.area ?? DEFAULT_AREA } as const;
  return {
    ...refusedAnswer(context.book, catalogueOf(text, context), refusal, attempted),
    command: "bill",
    share: false,
  };
}

/** Answers a message in a chat, where a greeting, or nothing, gets the examples. */
export function askText(text: string, context: Context): Reply {
  const named = askByName(text, context);
  if (named) return named;
  const tokens = tokensOf(text, context);
  const isGreeting = tokens.every((token) => (token.kind === "small" && !token.role) || slotOf(token) === "language");
  return isGreeting
    ? askCommand("bill", `help ${catalogueOf(text, context).language}`, context)
    : askByWords(text, tokens, context);
}
