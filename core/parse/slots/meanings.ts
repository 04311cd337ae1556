import type { BillOptions, HighVoltageOptions } from "../../bill/request.js";
import type { Area } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import type { TariffPlan } from "../../domain/contract.js";
import type { Millis } from "../../domain/money/millis.js";
import type { PlanVersion } from "../../domain/plan.js";
import type { FlatKind, Supply } from "../../domain/supply.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import type { WhatIf } from "../../fuel/what-if.js";
import type { PrintedLine, UnknownLine } from "../../report/check/slip.js";
import type { Language } from "../../text/language.js";
import type { FactMeanings } from "./facts.js";

export type SizeUnit = "A" | "W" | "VA" | "kW" | "kVA";

/** A line of a slip: one that we check, or one that we do not price. */
export type SlipCharge = PrintedLine | UnknownLine;

/** Whose a plan is. Where plans share a name, the one that is earlier in this list is meant. */
export const OWNERS = ["imported", "utility", "competitor"] as const;

export interface NamedPlan extends Pick<PlanVersion, "id" | "name" | "area" | "retailer" | "supply"> {
  owner?: (typeof OWNERS)[number];
}

/** What is priced, and when and where. */
export interface SubjectMeanings {
  size: { unit: SizeUnit; value: string };
  kwh: number;
  month: Month;
  months: { first: Month; last: Month };
  /** 前年同月 is 12 and 前月比 is 1. It stands among the words after `vs`. */
  monthsBack: number;
  /** The day of the month on which the meter is read. It gives a bill its dates, on both sides of `vs`. */
  readingDay: number;
  /** The bill after `vs` is the customer's before a change that they are thinking of, or after it. */
  change: "before" | "after";
  area: Area;
  plan: TariffPlan;
  /** Whichever regulated plan the contract falls under, and not one of the retailer's default plans. */
  regulated: true;
  /** Every plan that a typed name, alias or id fits. */
  namedPlans: NamedPlan[];
  /** A retailer that is named without any of its plans. */
  retailer: string;
  /** Parts of the use. Each name is that of a band, a season, or a band's season as in `day.summer`. */
  bands: { name: string; kwh: number }[];
  supply: Supply;
  flatKind: FlatKind;
  count: number;
  view: "all" | "notice" | "plans";
  /** A ranking holds competitors' plans too. */
  allRetailers: true;
  total: number;
  /** Lines of a pasted slip. What comes off the bill is negative, however it was printed. */
  slipLines: SlipCharge[];
}

/** Each of a bill's options is a slot of the same name. A what-if and high voltage have the slots of a unit price. */
export type OptionMeanings = Required<Omit<BillOptions, "whatIf" | keyof HighVoltageOptions>>;

export type PriceMeanings = Required<Omit<WhatIf, keyof UpkeepMeanings>> &
  Required<Pick<UnitPriceQuery, "firstDay" | "market">>;

/** What `set`, `undo`, `revert` and `status` take. */
export interface UpkeepMeanings {
  upkeep: "set" | "undo" | "status" | "revert" | "import";
  /** The rest of the text after `revert`. */
  revertKey: string;
  price: Millis;
  net: Millis;
  /** In yen. */
  modelBill: number;
  subsidy: Millis;
  highSubsidy: Millis;
  /** The renewable surcharge, per kWh. */
  surcharge: Millis;
}

/** These shape the reply and not the question. */
export interface ReplyMeanings {
  exact: true;
  help: true;
  share: true;
  language: Language;
}

/** What each word of a command can say. A slot is one place in a question, which a word fills. */
export interface Meanings
  extends FactMeanings, SubjectMeanings, OptionMeanings, PriceMeanings, UpkeepMeanings, ReplyMeanings {}

export type Slot = keyof Meanings;
export type Meaning = { [S in Slot]: [S, Meanings[S]] }[Slot];
