import { hasDay } from "../read/dates/date-word.js";
import type { LabelKind } from "./labels.js";
import { isLabel, type Label, type Piece, type Value } from "./pieces.js";
import type { SlipValue } from "./values.js";

type ValueType = SlipValue["type"];

const AMOUNT: ValueType[] = ["yen", "number"];
const NAMES: ValueType[] = ["text", "company", "place", "word", "number", "code"];
const ANY_FIGURE: ValueType[] = ["yen", "kwh", "rate", "percent", "days", "number", "code"];

const TAKES: Partial<Record<LabelKind, ValueType[]>> = {
  previousReading: ["number", "kwh"],
  reading: ["number", "kwh"],
  previousReadingDay: ["dates"],
  readingDay: ["dates"],
  bought: ["kwh", "number", "yen"],
  use: ["kwh", "number"],
  difference: ["kwh", "number"],
  multiplier: ["number", "text"],
  size: ["size", "number", "code", "text"],
  plan: ["plan", "text", "company"],
  contract: ["size", "plan", "number", "text"],
  retailer: ["company", "text"],
  voltage: ["code", "word", "number", "text"],
  powerFactor: ["percent", "number"],
  month: ["dates", "number"],
  period: ["dates"],
  length: ["days", "number"],
  moveIn: ["dates"],
  moveOut: ["dates"],
  payment: ["word", "text", "company"],
  unitPrice: ["rate", "yen", "number"],
  name: ["text", "company", "place", "word"],
  address: NAMES,
  supplyPoint: ["code", "number"],
  code: ["code", "number"],
  date: ["dates"],
  title: [],
  heading: [],
  text: ["yen"],
  thisMonth: ANY_FIGURE,
  otherMonth: ANY_FIGURE,
  meterChange: [...ANY_FIGURE, "dates"],
  sold: ANY_FIGURE,
  gas: ANY_FIGURE,
  aside: [...ANY_FIGURE, "size"],
  wheeling: ANY_FIGURE,
  band: ["kwh", "yen", "number"],
};

/** Whether a value is the one that a label is waiting for. A label that is not listed waits for an amount. */
export function takes({ kind }: Label, piece: Piece): boolean {
  const type = isLabel(piece) ? (piece.kind === "text" || piece.kind === "band" ? "text" : undefined) : piece.type;
  if (piece.type === "dates" && (kind === "date" || kind === "readingDay")) return hasDay(piece.first);
  return type !== undefined && (TAKES[kind] ?? AMOUNT).includes(type);
}

/** A word that is no label of ours, as the value of a label such as ご契約種別. */
export function asValue(piece: Piece): Value {
  return isLabel(piece) ? { ...piece, type: "text" } : piece;
}
