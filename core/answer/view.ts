import type { Month } from "../domain/calendar/month.js";
import type { Language } from "../text/language.js";
import { viewText } from "../text/views.js";

/** An answer in words, ready to show. Every string is plain text, and a surface escapes it as such. */
export interface View {
  language: Language;
  tone: "exact" | "estimate" | "what-if" | "info" | "refused";
  /** The headline. An estimate has its margin in it: 約9,807円（±11円）. */
  figure: string;
  /** What belongs on the first line with it: that it is a what-if, or which month was chosen. */
  qualifier: string;
  /** A second figure that must be seen with the headline, such as the price on the slip. */
  beside?: string;
  /** What was priced. */
  subject: string;
  /** To be read before the figure is used. */
  cautions: string[];
  blocks: Block[];
  /** Why it is an estimate. Each is said once, below the blocks, under `reasonsTitle`. */
  reasons: string[];
  notes: string[];
  /** What an admin must do, with its label. It comes last, and only it may name a setting or a shell command. */
  forAdmins?: string;
  followUps: FollowUp[];
}

export type Block = Facts | Lists | Table | Script | Commands | TrendChart | Waterfall | Bars;

export interface Fact {
  label: string;
  /** The Japanese term on the slip, in an English answer. */
  term?: string;
  value: string;
  detail?: string;
}

export interface Facts {
  type: "facts";
  title?: string;
  facts: Fact[];
  /** The facts only show how the headline was reached, so none of their figures is stressed. */
  isBreakdown?: true;
}

/** Names under a few labels. They run on as text, where facts line their figures up. */
export interface Lists {
  type: "lists";
  title: string;
  lists: { label: string; names: string }[];
}

export interface Table {
  type: "table";
  title?: string;
  columns: string[];
  /** How many columns at the left hold words; the rest hold figures. */
  labelColumns: number;
  rows: string[][];
  /** The same in short lines, for where a table does not fit. */
  digest: Facts;
}

/** Sentences to read out to a customer. */
export interface Script {
  type: "script";
  title: string;
  text: string;
}

export interface OfferedCommand {
  label: string;
  command: string;
  /** What it asks, in the reader's language. Where there are buttons, this is shown in the command's place. */
  conditions?: string;
  /** It only fills a form in, and is not to be shown or run. */
  isFormOnly?: boolean;
}

export interface Commands {
  type: "commands";
  title?: string;
  commands: OfferedCommand[];
}

/** An outlook has a usual range. A scenario is too far ahead to have one. */
export type Ahead = "outlook" | "scenario";

export interface TrendPoint {
  month: Month;
  /** Absent where the month is not on record. */
  value?: number;
  cap?: number;
  estimated: boolean;
  text: string;
  /** The price on the slip, where the chart has a second line for it. */
  slip?: { value: number; text: string };
  /** Set for a month past the rate book. */
  ahead?: Ahead;
  /** An outlook's usual range. */
  band?: { low: number; high: number; text: string };
}

export interface TrendChart {
  type: "trend";
  title: string;
  legend: Record<"price" | "slip" | "estimate" | "cap" | "band" | Ahead, string>;
  points: TrendPoint[];
}

export interface WaterfallStep {
  label: string;
  /** In yen. Absent for the total at either end. */
  change?: number;
  text: string;
}

export interface Waterfall {
  type: "waterfall";
  title: string;
  steps: WaterfallStep[];
  digest: Facts;
}

export interface Bar {
  label: string;
  value: number;
  /** The ends of an estimate's range. */
  low?: number;
  high?: number;
  text: string;
  highlight?: "current" | "best";
  /** The height of a line across an upright bar, such as the contract over a month's demand. */
  level?: number;
  estimated?: boolean;
  /** Set for a month past the rate book. */
  ahead?: Ahead;
  /** What a click on it asks. */
  command?: string;
}

export interface Bars {
  type: "bars";
  title: string;
  bars: Bar[];
  upright?: boolean;
  /** Names the bars and their levels, where they have any. */
  legend?: { bar: string; level: string; current?: string };
  digest: Facts;
}

/** A question to offer next. Its words are whole: they need no defaults and no earlier answer. */
export interface FollowUp {
  id: "old-month" | "coming-month" | "outlook" | "previous" | "next" | "vs-month" | "vs-year";
  label: string;
  words: string;
}

export function headlineOf({ figure, qualifier }: View): string {
  return qualifier ? `${figure} · ${qualifier}` : figure;
}

export function reasonsTitle({ language }: View): string {
  return viewText[language].reasonsTitle;
}

export function labelOf({ label, term }: Fact): string {
  return term ? `${label} ${term}` : label;
}
