import { YEN } from "../../domain/money/millis.js";
import type { PrintedLine, UnknownLine } from "../../report/check/slip.js";
import { slipLineWord } from "../read/slip-lines.js";
import type { SlipCharge } from "../slots/meanings.js";
import type { Entry } from "./entries.js";
import { badSlip } from "./refusal.js";

export type Line = (Omit<PrintedLine, "typed"> | Omit<UnknownLine, "typed">) & { entries: Entry[] };

/** A command has 500 characters, and the rest of the question needs some of them. */
const ROOM_FOR_LINES = 300;

/** The lines with the words for each. If those are too long for a button or a link, detail is given up. */
export function withinRoom(lines: Line[]): (Line & SlipCharge)[] {
  const spelled = (all: Line[]): (Line & SlipCharge)[] => all.map((line) => ({ ...line, typed: slipLineWord(line) }));
  const fits = (all: Line[]): boolean =>
    spelled(all).reduce((length, { typed }) => length + typed.length + 1, 0) <= ROOM_FOR_LINES;
  if (fits(lines)) return spelled(lines);
  const isSound = ({ kwh = 0, rate = 0, amount }: Line): boolean =>
    Math.abs(Math.abs(kwh * rate) - Math.abs(amount)) < YEN;
  const plain = lines.map((line) => (isSound(line) ? { ...line, kwh: undefined, rate: undefined } : line));
  if (fits(plain)) return spelled(plain);
  const unknown = plain.filter((line) => !("id" in line));
  const rest = unknown.slice(2);
  const merged = {
    amount: rest.reduce((sum, { amount }) => sum + amount, 0),
    entries: rest.flatMap(({ entries }) => entries),
  };
  const fewer = [...plain.filter((line) => "id" in line), ...unknown.slice(0, 2), ...(rest.length > 0 ? [merged] : [])];
  if (!fits(fewer)) throw badSlip({ code: "slip-too-many-lines" });
  return spelled(fewer);
}
