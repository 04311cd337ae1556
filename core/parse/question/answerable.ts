import { isHighVoltage } from "../../domain/supply.js";
import { badWords } from "../problems.js";
import type { Words } from "../read/words.js";
import type { Command } from "./question.js";

/** Refuses a question whose subject has no answer, before its other words are found fault with. */
export function requireAnswerable(command: Command, { meanings, typed, bare, unlessBill }: Words): void {
  const { supply, kwh, bands, total, view } = meanings;
  if (command === "bill" && supply && isHighVoltage(supply))
    throw badWords({ code: "high-voltage-bill", word: typed.supply ?? supply });
  const showsLines = command === "bill" ? (kwh ?? bands ?? total ?? bare[0]) !== undefined : view === "notice";
  if (unlessBill && !showsLines) throw badWords(unlessBill);
}
