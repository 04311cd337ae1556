import type { Command } from "../../core/parse/question/question.js";
import { askFromTerminal } from "./ask.js";
import { guarded } from "./guarded.js";

// The build makes this one file with all that it needs, since finding many takes longer than pricing a bill.

export function runQuestion(command: Command, args: string[]): Promise<number> {
  return guarded(args, (words, settings) => askFromTerminal(command, words, settings));
}
