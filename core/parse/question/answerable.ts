import { badWords } from "../problems.js";
import type { Words } from "../read/words.js";
import type { Command } from "./question.js";
import { highVoltageOf, requireTotalWithin, requireUseWithin } from "./voltage-words.js";

/** Refuses a question whose subject has no answer, before its other words are found fault with. */
export function requireAnswerable(command: Command, words: Words): void {
  const { meanings, bare, unlessBill } = words;
  const { kwh, bands, total, view } = meanings;

  const supply = highVoltageOf(words);
  requireUseWithin(supply, kwh, words.typed.kwh);
  requireTotalWithin(supply, total, words.typed.total);
  const showsLines = command === "bill" ? (kwh ?? bands ?? total ?? bare[0]) !== undefined : view === "notice";
  if (unlessBill && !showsLines) throw badWords(unlessBill);
}
