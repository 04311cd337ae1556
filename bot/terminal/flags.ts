import { existsSync } from "node:fs";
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

const COLUMN_PAIR = /^[\p{L}\d_][\p{L}\d_.-]*=/u;

/** PowerShell turns the commas of `--columns a=x,b=y` into spaces, within one argument or between several. */
function withColumnsRejoined(args: readonly string[]): string[] {
  const rejoined: string[] = [];
  let isInList = false;
  for (const arg of args) {
    // A file's name can have an equals sign too.
    if (isInList && COLUMN_PAIR.test(arg) && !existsSync(arg)) {
      rejoined.push(`${rejoined.pop()},${arg}`);
      continue;
    }
    // A list that still has a comma did not go through PowerShell.
    isInList = (rejoined.at(-1) === "--columns" || arg.startsWith("--columns=")) && !/[,、]/.test(arg);
    rejoined.push(isInList ? arg.split(" ").reduce(joinPairs) : arg);
  }
  return rejoined;
}

function joinPairs(list: string, word: string): string {
  return `${list}${COLUMN_PAIR.test(word) ? "," : " "}${word}`;
}

/** `-y` stands for `--yes` in every command that has it. `words` is how many arguments besides flags the command takes, at least and at most. */
export function readFlags<Options extends Flags>(
  args: string[],
  usage: string,
  words: [least: number, most: number],
  options: Options,
): Parsed<Options> {
  let parsed: Parsed<Options>;
  try {
    parsed = parseArgs({
      args: options.columns ? withColumnsRejoined(args) : args,
      options: options.yes ? { ...options, yes: { ...options.yes, short: "y" } } : options,
      allowPositionals: true,
    });
  } catch (error) {
    throw misused(usage, `${messageOf(error).split(/\.\s/)[0]}.`);
  }
  if (parsed.positionals.length < words[0] || parsed.positionals.length > words[1]) throw misused(usage);
  return parsed;
}
