import { LIMITS } from "../domain/limits.js";
import type { Command } from "../parse/question/question.js";
import { normalize } from "../parse/read/normalize.js";
import type { CommandNames } from "../text/wording.js";

const LONGEST_NAME = 100;

/** What follows a command's name, as it was typed: a slip needs its line breaks and tabs. */
function afterName(line: string, name: string): string {
  const isName = (end: number): boolean => normalize(line.slice(0, end)).toLowerCase().endsWith(name);
  const end = Array.from({ length: LONGEST_NAME }, (_, index) => index).find(isName);
  return line
    .slice(end)
    .replace(/^[*`_]+/, "")
    .trim();
}

/** The command that a line starts with, by its own name or the standard one. The slash is optional. */
export function commandNamedIn(line: string, commands: CommandNames): { command: Command; rest: string } | undefined {
  const text = normalize(line.slice(0, 2 * LIMITS.commandLength)).trim();
  const names: [string, Command][] = [
    [commands.fuel, "fuel"],
    [commands.bill, "bill"],
    ["fuel-adj", "fuel"],
    ["bill", "bill"],
  ];
  const unslashed = text.replace(/^\//, "");
  for (const [name, command] of names) {
    const bare = name.replace(/^\//, "");
    const rest = unslashed.slice(bare.length);
    if (unslashed.toLowerCase().startsWith(bare) && !/^[a-z-]/i.test(rest))
      return { command, rest: line === text ? rest.trim() : afterName(line, bare) };
  }
  return undefined;
}
