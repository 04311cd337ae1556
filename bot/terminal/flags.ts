import { parseArgs, type ParseArgsConfig } from "node:util";
import type { Refusal } from "../../core/domain/refusal.js";
import { badInput } from "../../core/text/refusal.js";
import { messageOf } from "../fault.js";
import { terminalText } from "./text.js";

type Flags = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Options extends Flags> = ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>>;

export function misused(usage: string, cause = ""): Refusal {
  return badInput((t) => `${cause} ${terminalText[t.language].usageOf(usage)}`.trim());
}

/** `words` is how many arguments besides flags the command takes, at least and at most. */
export function readFlags<Options extends Flags>(
  args: string[],
  usage: string,
  words: [least: number, most: number],
  options: Options,
): Parsed<Options> {
  let parsed: Parsed<Options>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw misused(usage, `${messageOf(error).split(/\.\s/)[0]}.`);
  }
  if (parsed.positionals.length < words[0] || parsed.positionals.length > words[1]) throw misused(usage);
  return parsed;
}
