import { once } from "node:events";
import { askLine } from "../../core/answer/ask.js";
import type { UpdateState } from "../../core/book/update-state.js";
import type { Settings } from "../settings.js";
import { updateStateOf } from "../store/last-check.js";
import { deployedRates } from "../store/store.js";
import { readFlags } from "./flags.js";
import { linesOf } from "./lines.js";
import { EXIT_CODES } from "./output.js";

/** Answers as lines arrive, so that a program can keep it open. It previews `set`, and never saves. */
export async function batch(args: string[], settings: Settings): Promise<number> {
  const { area, language, commands } = settings;
  const updates = (): UpdateState => updateStateOf(settings);
  readFlags(args, "batch < FILE", [0, 0], { json: { type: "boolean" } });
  const rates = deployedRates(settings);
  for await (const lines of linesOf(process.stdin)) {
    const context = { ...rates, area, language, commands, updates, now: new Date(), mayChangeRates: true };
    const answers = lines
      .filter((line) => line.trim() !== "")
      .map((line) => `${JSON.stringify(askLine(line, context).result)}\n`);
    if (!process.stdout.write(answers.join(""))) await once(process.stdout, "drain");
  }
  return EXIT_CODES.ok;
}
