import type { Command } from "../../core/parse/question/question.js";
import { linesOf, MOST_BYTES_KEPT } from "./lines.js";

const FLAGS = ["--json", "--yes", "-y"];
// A program that starts us can leave standard input open without ever writing to it.
const FIRST_INPUT_MS = 1000;

/** Standard input with its line breaks. Reading stops once it is certain to be refused as too long. */
async function readInput(): Promise<string> {
  let text = "";
  for await (const lines of linesOf(process.stdin)) {
    for (const line of lines) text += `${line}\n`;
    if (text.length > MOST_BYTES_KEPT) return text;
  }
  return text.trim();
}

async function readInputIfAny(): Promise<string> {
  const { stdin } = process;
  if (stdin.isTTY) return "";
  const hasInput = await new Promise<boolean>((resolve) => {
    stdin.once("readable", () => resolve(true));
    setTimeout(resolve, FIRST_INPUT_MS, false).unref();
  });
  if (hasInput) return readInput();
  stdin.destroy();
  return "";
}

/**
 * The question in the arguments, or on standard input where the first word is `-` or `bill` has none.
 * `fuel-adj` alone is a whole question, so it leaves standard input to the script that runs it.
 */
export async function questionText(command: Command, args: readonly string[]): Promise<string> {
  // Any other flag goes to the grammar, which names what it does not know.
  const words = args
    .filter((word) => !FLAGS.includes(word))
    .map((word) => (word === "--help" || word === "-h" ? "help" : word));
  if (words.length === 0 && command === "bill") return readInputIfAny();
  if (words[0] !== "-") return words.join(" ");
  const [input, moreWords] = [await readInput(), words.slice(1).join(" ")];
  return `${input}${input.includes("\n") ? "\n" : " "}${moreWords}`.trim();
}
