import { Refusal } from "../../core/domain/refusal.js";
import type { Language } from "../../core/text/language.js";
import { inWords } from "../../core/text/refusal.js";
import { Fault } from "../fault.js";
import { readEnvironment, readSettings, type Environment, type Settings } from "../settings.js";
import { EXIT_CODES } from "./output.js";
import { printable } from "./render.js";
type Run = (args: string[], settings: Settings, env: Environment) => number | Promise<number>;

/** Runs a command with its settings, and turns a refusal or a fault into a message and an exit code. */
export async function guarded(args: string[], run: Run): Promise<number> {
  let language: Language = "en";
  try {
    const env = readEnvironment();
    const settings = readSettings(env);
    language = settings.language;
    return await run(args, settings, env);
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof Fault)) throw error;
    const message = error instanceof Refusal ? inWords(error).messageIn(language) : error.message;
    if (args.includes("--json"))
      process.stdout.write(`${JSON.stringify({ ok: false, error: { code: error.code, message } })}\n`);
    else process.stderr.write(`${message.split("\n").map(printable).join("\n")}\n`);
    return EXIT_CODES[error.code];
  }
}
