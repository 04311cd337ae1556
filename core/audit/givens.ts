import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import { GIVEN_BASIC, GIVEN_ENERGY, GIVEN_PRICES } from "../domain/given-prices.js";
import { calendarOf, type Defaults, readOptionsField } from "../parse/fields/arguments.js";
import { readContractWords, readWordsField } from "../parse/fields/fields.js";
import { areaOfWords, namedPlanOf } from "../parse/question/plan-choice.js";
import { ASSUMING_SLOTS } from "../parse/question/what-if-words.js";
import type { Calendar } from "../parse/read/read-against.js";
import type { Slot } from "../parse/slots/meanings.js";
import { PLAN_SLOTS } from "../parse/slots/subject.js";
import { slotsBut, slotsOf } from "../parse/slots/table.js";
import { joined } from "../parse/spell/to-words.js";
import { type Said, wordFor } from "./said.js";

/** What a row says of itself, as the arguments of a bill. */
export interface RowWords {
  contract: string;
  month: string;
  area: string;
  words: string;
}

const GIVEN_SLOTS = slotsBut(slotsOf("bill"), "kwh", "bands", ...ASSUMING_SLOTS);
/** Of these, a title may give any. It is only said to have the rest. */
const TITLE_SLOTS: readonly Slot[] = [
  "area",
  "size",
  "plan",
  "regulated",
  "namedPlans",
  "debit",
  "uncapped",
  "discounts",
  "month",
];

function topicOf(slot: Slot): Slot {
  return PLAN_SLOTS.includes(slot) ? "plan" : slot;
}

/** What holds for rows that do not say: the user's own words, and then a title's. */
export class Givens {
  /** For months that have none, as `2025年度`. */
  year: string | undefined;
  private readonly byTopic = new Map<Slot, Said>();
  private readonly calendar: Calendar;

  constructor(
    private readonly defaults: Defaults,
    typedWords = "",
  ) {
    this.calendar = calendarOf(defaults);
    const words = readWordsField(typedWords, GIVEN_SLOTS, this.calendar);
    for (const [slot, typed] of Object.entries(words.typed) as [Slot, string][]) {
      const value = words.meanings[slot];
      if (GIVEN_SLOTS.includes(slot))
        this.add({ slot, value, typed, word: wordFor(slot, value, typed), isDoubtful: false });
    }
    // A plan that is not sold in the area would otherwise be refused in every row.
    namedPlanOf(words, areaOfWords(words, defaults.area));
  }

  private add(said: Said): void {
    this.byTopic.set(topicOf(said.slot), said);
  }

  get typed(): string[] {
    return [...[...this.byTopic.values()].map(({ typed }) => typed), ...(this.year ? [this.year] : [])];
  }

  get month(): Month | undefined {
    return this.byTopic.get("month")?.value as Month | undefined;
  }

  get area(): Area {
    return (this.byTopic.get("area")?.value as Area | undefined) ?? this.defaults.area;
  }

  has(slot: Slot): boolean {
    return this.byTopic.has(topicOf(slot));
  }

  agreeWith({ slot, value }: Said): boolean {
    const usual: Partial<Record<Slot, unknown>> = { area: this.defaults.area, debit: true };
    return JSON.stringify(this.byTopic.get(topicOf(slot))?.value ?? usual[slot]) === JSON.stringify(value);
  }

  /** Takes what titles say, on each topic that is still open and on which they agree. */
  takeFromTitles(said: readonly Said[]): void {
    for (const one of said) {
      const isDisputed = said.some(
        ({ slot, value }) => topicOf(slot) === topicOf(one.slot) && JSON.stringify(value) !== JSON.stringify(one.value),
      );
      if (TITLE_SLOTS.includes(one.slot) && !this.has(one.slot) && !one.isDoubtful && !isDisputed) this.add(one);
    }
  }

  /** A row's words, with the given ones on every topic that it leaves open. */
  complete(row: RowWords): RowWords {
    if (this.byTopic.size === 0) return row;
    const own = {
      ...readContractWords(row.contract, this.calendar).typed,
      ...readOptionsField(row.words, this.calendar).typed,
    };
    const said = new Set((Object.keys(own) as Slot[]).map(topicOf));
    if (row.area.trim()) said.add("area");
    if (row.month) said.add("period");
    // A discount belongs to the plan that it was given with, and a row's own plan may imply its area.
    if (said.has("plan") && this.has("plan")) said.add("discounts");
    if (own.namedPlans) said.add("area");
    // A plan and given prices rule each other out, and the row's own come first.
    const hasPrices = [GIVEN_BASIC, GIVEN_ENERGY].every((slots) => slots.some((slot) => said.has(slot)));
    if (hasPrices || said.has("plan")) for (const slot of GIVEN_PRICES) said.add(slot);
    if (hasPrices) said.add("plan").add("discounts");
    const open = [...this.byTopic].filter(([topic]) => !said.has(topic) && topic !== "size" && topic !== "month");
    const size = said.has("size") ? undefined : this.byTopic.get("size")?.typed;
    return {
      area: row.area,
      contract: joined([row.contract, size]),
      month: row.month || (own.period ? "" : (this.month ?? "")),
      words: joined([...open.map(([, { word }]) => word), row.words]),
    };
  }
}
