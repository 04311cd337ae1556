import { reachOf } from "../book/book.js";
import { DEFAULT_AREA, type Area } from "../domain/areas.js";
import { addMonths, tokyoMonth, type Month } from "../domain/calendar/month.js";
import { LIMITS } from "../domain/limits.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { billQuestion } from "../parse/bill-question.js";
import { monthOfWords } from "../parse/bill-setup.js";
import { calendarFor } from "../parse/calendar.js";
import { fuelQuestion } from "../parse/fuel-question.js";
import { languageOf, normalize } from "../parse/normalize.js";
import type { Command, Question } from "../parse/question.js";
import { scan } from "../parse/scan.js";
import { WHAT_IF_SLOTS } from "../parse/what-if-words.js";
import type { Words } from "../parse/words.js";
import { catalogueFor, type Catalogue } from "../text/catalogue.js";
import { badInput } from "../text/refusal.js";
import type { Answer, Answering } from "./answer.js";
import { answerBill } from "./bill/answer-bill.js";
import type { Context } from "./context.js";
import { helpAnswer } from "./help.js";
import { answerPrice } from "./price/answer-price.js";
import { refusedAnswer } from "./refused.js";
import { answerUpkeep } from "./upkeep/answer-upkeep.js";

export interface Reply extends Answer {
  command: Command;
  question?: Question;
  /** The user asked for it to be posted to the channel, and it is fit to be. */
  share: boolean;
}

type Answered = Answer & Pick<Reply, "question">;

function answerTo(command: Command, answering: Answering, words: Words, area: Area, month: Month): Answered {
  if (command === "bill") {
    const question = billQuestion(answering.book, words, area, month);
    return Object.assign(answerBill(answering, question), { question });
  }
  const question = fuelQuestion(words, area, month);
  return Object.assign(answerPrice(answering, question), { question });
}

function monthsRead(t: Catalogue, { meanings: { months }, typed }: Words, month: Month): string {
  if (months) return t.answers.monthsRead(typed.months ?? "", months.first, months.last);
  return t.answers.monthRead(typed.month ?? typed.period ?? "", month);
}

function pricedAnswer(
  command: Command,
  words: Words,
  { book, area = DEFAULT_AREA }: Context,
  t: Catalogue,
  thisMonth: Month,
): Answered {
  const exact = Boolean(words.meanings.exact ?? words.other?.meanings.exact);
  const answerFor = (month: Month, monthNote: string | undefined, isExact: boolean = exact): Answered => {
    const answer = answerTo(command, { book, t, exact: isExact, monthNote }, words, area, month);
    if (!isExact) return answer;
    for (const asked of [answer, ...answer.view.followUps]) asked.words &&= `${asked.words} exact`;
    answer.question &&= { ...answer.question, exact: true };
    return answer;
  };
  const named = monthOfWords(words) ?? words.meanings.months?.first;
  if (named) return answerFor(named, words.monthInferred ? monthsRead(t, words, named) : undefined);

  const { first } = reachOf(book);
  const { newest } = calendarFor(book, thisMonth);
  // A what-if is set beside a real month. Anything else may be on record this month without its import prices.
  const start = newest < thisMonth && WHAT_IF_SLOTS.some((slot) => slot in words.meanings) ? newest : thisMonth;
  let firstRefusal: Refusal | undefined;
  for (let month = start; month === start || month >= first; month = addMonths(month, -1)) {
    const note = month === thisMonth ? t.answers.monthDefault(month) : t.answers.monthFallback(month, thisMonth);
    // `exact` refuses the chosen month's estimate. It must not send the search further back.
    const outcome = attempt(() => answerFor(month, note, false));
    if (!(outcome instanceof Refusal)) return exact ? answerFor(month, note) : outcome;
    if (outcome.code === "bad-input") throw outcome;
    firstRefusal ??= outcome;
  }
  throw firstRefusal as Refusal;
}

export function catalogueOf(
  text: string,
  { language = "en", commands }: Pick<Context, "language" | "commands">,
): Catalogue {
  return catalogueFor(languageOf(text.slice(0, LIMITS.commandLength)) ?? language, commands);
}

/** Answers the words after a command's name. Bad input and missing data come back as answers, never as throws. */
export function askCommand(command: Command, text: string, context: Context): Reply {
  const { book, now } = context;
  const t = catalogueOf(text, context);
  const thisMonth = tokyoMonth(now);
  let area = context.area ?? DEFAULT_AREA;
  const outcome = attempt((): Reply => {
    const words = scan(text, calendarFor(book, thisMonth));
    area = words.meanings.area ?? area;
    const says = (slot: "help" | "share"): boolean => Boolean(words.meanings[slot] ?? words.other?.meanings[slot]);
    let answer: Answered;
    if (says("help")) answer = helpAnswer(t, command);
    else if (command === "fuel" && words.meanings.upkeep) answer = answerUpkeep(words, context, t, thisMonth);
    else answer = pricedAnswer(command, words, context, t, thisMonth);
    return Object.assign(answer, { command, share: says("share") && !answer.proposal });
  });
  return outcome instanceof Refusal
    ? { ...refusedAnswer(book, t, outcome, { command, area }), command, share: false }
    : outcome;
}

/** Answers a whole line such as `/bill 30A 250kWh`. The slash is optional, and the standard names always work. */
export function askLine(line: string, context: Context): Reply {
  const text = normalize(line.slice(0, 2 * LIMITS.commandLength)).trim();
  const t = catalogueOf(text, context);
  const names: [string, Command][] = [
    [t.commands.fuel, "fuel"],
    [t.commands.bill, "bill"],
    ["fuel-adj", "fuel"],
    ["bill", "bill"],
  ];
  const unslashed = text.replace(/^\//, "");
  for (const [name, command] of names) {
    const bare = name.replace(/^\//, "");
    const rest = unslashed.slice(bare.length);
    if (unslashed.toLowerCase().startsWith(bare) && !/^[a-z-]/i.test(rest)) {
      return askCommand(command, line.length > 2 * LIMITS.commandLength ? line : rest.trim(), context);
    }
  }
  const refusal = badInput((u) => u.errors.command(text.split(" ")[0] ?? "", [u.commands.fuel, u.commands.bill]));
  return {
    ...refusedAnswer(context.book, t, refusal, { command: "bill", area: context.area ?? DEFAULT_AREA }),
    command: "bill",
    share: false,
  };
}
