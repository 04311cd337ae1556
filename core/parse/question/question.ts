import type { CommandNames } from "../../text/wording.js";
import type { BillQuestion } from "./bill-question.js";
import type { FactQuestion } from "./fact-question.js";
import type { FuelQuestion } from "./fuel-question.js";

export type Command = keyof CommandNames;

export type Question = (FuelQuestion | BillQuestion | FactQuestion) & {
  /** The word `exact`: refuse an estimate. */
  exact?: true;
};
