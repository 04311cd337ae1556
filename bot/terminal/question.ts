import type { Command } from "../../core/parse/question/question.js";
import { askFromTerminal } from "./ask.js";
import { guarded } from "./guarded.js";

// This entry point is bundled with its imports, since finding many files on disk takes longer than pricing a bill.

export function runQuestion(command: Command, args: string[]): Promise<number> {
  return guarded(args, (words, settings) => askFromTerminal(command, words, settings));
}
