import { monthOfYear } from "../../../domain/calendar/month.js";
import { sentenceProblemText } from "../../problems/sentences.js";
import { READING_DAY_FORM } from "../../slots/subject.js";
import { placeToPair } from "../sides/places.js";
import { hasRole, isSaid, meaningIn, reread, slotOf, type Token } from "../token.js";
import { type DateWord, hasDay } from "./date-word.js";

// A period that is given by what happened at its ends: 12/10入居 12/22検針, 12月20日で解約 前回検針12月3日.

type Event = "in" | "out" | "reading" | "last-reading" | "next-reading";

interface Dated {
  event: Event;
  mark: Token;
  date: Token;
  /** Absent where only the day of the month was given, as in 検針日10日. */
  word?: DateWord;
  day: number;
}

function eventOf(token: Token): Event | undefined {
  return (
    meaningIn(token, "move") ??
    (["reading", "last-reading", "next-reading"] as const).find((role) => hasRole(token, role))
  );
}

function dayOf(token: Token): Pick<Dated, "word" | "day"> | undefined {
  if (token.kind === "dates" && !token.last && hasDay(token.first))
    return { word: token.first, day: token.first.yearless?.day ?? Number(token.first.day?.slice(8)) };
  return /^(?:[12]?[1-9]|[123]0|31)(?: ?日|st|nd|rd|th)$/i.test(token.typed)
    ? { day: parseInt(token.typed) }
    : undefined;
}

/** Straight after 検針日 or “reading day”, a bare 10 is the day and not a use, and 32日 is not a length. */
function bareDayAfter(mark: Token, token: Token): Pick<Dated, "day"> | undefined {
  const isLabelled = hasRole(mark, "reading") && mark.end <= token.start && /(?:日|day)\W*$/i.test(mark.typed);
  return isLabelled && /^(?:[12]?\d|3[01]|\d+日)$/.test(token.typed) ? { day: parseInt(token.typed) } : undefined;
}

/** Pairs each event with the day next to it, before or after, from the left. */
function datedEvents(tokens: readonly Token[]): Dated[] {
  const said = tokens.filter((token) => eventOf(token) ?? isSaid(token));
  const found: Dated[] = [];
  for (let index = 1; index < said.length; index++) {
    const [one, other] = [said[index - 1], said[index]] as [Token, Token];
    const [mark, date] = eventOf(one) ? [one, other] : [other, one];
    const [event, day] = [eventOf(mark), dayOf(date) ?? bareDayAfter(mark, date)];
    if (!event || !day) continue;
    // 検針は6/15と7/15 gives both readings after one word.
    const [next, afterNext] = [said[index + 1], said[index + 2]];
    const second = event === "reading" && mark === one && next && !(afterNext && eventOf(afterNext)) && dayOf(next);
    found.push({ event: second ? "last-reading" : event, mark, date, ...day });
    if (second) found.push({ event, mark, date: next, ...second });
    index += second ? 2 : 1;
  }
  return found;
}

/** The nearest such day of a month after the other end, or before it. Its year follows from that end's. */
function dayNear({ day }: Dated, end: Dated, direction: 1 | -1): DateWord {
  const month = end.word?.yearless?.month ?? monthOfYear(end.word?.month ?? "");
  const step = (day - end.day) * direction > 0 ? 0 : direction;
  return { end: 0, yearless: { month: ((month + step + 11) % 12) + 1, day } };
}

function endsOf(events: readonly Dated[]): [Dated, Dated] | undefined {
  const find = (...kinds: Event[]): Dated | undefined =>
    kinds.map((kind) => events.find(({ event }) => event === kind)).find(Boolean);
  const [moveIn, moveOut] = [find("in"), find("out")];
  // 11月6日の検針から12月7日の検針まで.
  const [earlier, later] = events;
  if (events.length === 2 && earlier?.event === "reading" && later?.event === "reading" && earlier.word)
    return [earlier, later];
  const first = moveIn ?? (moveOut ? find("last-reading", "reading") : find("last-reading"));
  const last = moveOut ?? (moveIn ? find("reading", "next-reading") : find("reading"));
  return first && last && (first.word ?? last.word) ? [first, last] : undefined;
}

function readReadingDay(text: string, tokens: Token[], { date, day }: Dated): void {
  const word = text.slice(date.start, date.end);
  // A move needs the date of one reading, and the day on which the meter is usually read does not give that.
  if (tokens.some((token) => slotOf(token) === "move"))
    reread(tokens, date, {
      kind: "unread",
      problem: { code: "reading-needs-month", word },
      texts: sentenceProblemText,
    });
  else if (day < 1 || day > 31)
    reread(tokens, date, { kind: "unread", problem: { code: "setting", word, form: READING_DAY_FORM } });
  else reread(tokens, date, { kind: "meaning", meaning: ["readingDay", day] });
}

/** In `250kWh 12月10日検針 前月比`, the date names the bill and also gives both bills their reading day. */
function comparesBills(tokens: readonly Token[]): boolean {
  const compares = (token: Token): boolean =>
    slotOf(token) === "monthsBack" || token.kind === "versus" || hasRole(token, "than");
  const slots = tokens.map(slotOf);
  return tokens.some(compares) && slots.includes("kwh") && !slots.includes("days") && !slots.includes("move");
}

/** 日割りで says that it is a part month, and not which. */
export function requireDaysOfPartMonth(tokens: Token[]): void {
  const word = tokens.find((token) => hasRole(token, "part-month"));
  const hasDays = tokens.some(
    (token) => /^(?:days|move)$/.test(slotOf(token) ?? "") || placeToPair(token) === "period",
  );
  if (word && !hasDays)
    reread(tokens, word, { kind: "unread", problem: { code: "length-needs-dates", word: word.typed } });
}

/** Makes one period of two dated events. It ends on the day before a reading, or before the day on which supply ends. */
export function readEvents(text: string, tokens: Token[]): void {
  if (!tokens.some(eventOf)) return;
  // 引越し needs no question where another word says which way the move is.
  if (tokens.some((token) => slotOf(token) === "move")) {
    for (const token of tokens.filter((one) => one.kind === "unread" && one.problem.code === "ambiguous-move"))
      reread(tokens, token, { kind: "small" });
  }
  const events = datedEvents(tokens);
  const hasPeriod = tokens.some((token) => token.kind === "dates" && token.last && hasDay(token.last));
  const [first, last] = (hasPeriod ? undefined : endsOf(events)) ?? [];
  if (first && last) {
    const period = { first: first.word ?? dayNear(first, last, -1), last: last.word ?? dayNear(last, first, 1) };
    reread(tokens, first.date, { kind: "small" });
    last.date.typed = `${first.date.typed}～${last.date.typed}`;
    reread(tokens, last.date, {
      kind: "dates",
      ...period,
      endsBefore: true,
      remark: (t) => t.periodEndsBefore(last.mark.typed),
    });
    // With both moves the period is a part month either way, and it is priced as a last bill.
    if (first.event === "in" && last.event === "out") reread(tokens, first.mark, { kind: "small" });
  }
  for (const dated of events.filter((one) => one !== first && one !== last)) {
    const { event, mark, date, word } = dated;
    const typed = text.slice(Math.min(mark.start, date.start), Math.max(mark.end, date.end));
    if (event === "last-reading" || event === "next-reading" || (event === "reading" && first))
      reread(tokens, date, { kind: "small", remark: (t) => t.notUsed(typed) });
    else if (event === "reading" && !word) readReadingDay(text, tokens, dated);
    else if (event === "reading" && events.length === 1 && !hasPeriod && comparesBills(tokens))
      reread(tokens, mark, { kind: "meaning", meaning: ["readingDay", dated.day] });
    else if (event !== "reading" && word && !hasPeriod && !tokens.some((token) => slotOf(token) === "days"))
      reread(tokens, date, {
        kind: "unread",
        problem: { code: event === "in" ? "move-in-needs-reading" : "move-out-needs-reading", word: typed },
        texts: sentenceProblemText,
      });
  }
}
