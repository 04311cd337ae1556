import { Refusal } from "../core/domain/refusal.js";
import { languageOf } from "../core/parse/normalize.js";
import type { Language } from "../core/text/catalogue.js";
import { badInput, inWords } from "../core/text/refusal.js";
import { version } from "../package.json";
import { codeOf, Fault } from "./fault.js";
import { readEnvironment, readSettings, type Environment, type Settings } from "./settings.js";
import { askFromTerminal } from "./terminal/ask.js";
import { EXIT_CODES } from "./terminal/output.js";
import { printable } from "./terminal/render.js";
import { terminalText } from "./terminal/text.js";

// Everything but a question is loaded on demand, so that `nencho bill` starts fast and never loads Bolt.
async function run([name = "help", ...args]: string[], settings: Settings, env: Environment): Promise<number> {
  const command = name.replace(/^\//, "");
  if (command === "fuel-adj" || command === "bill")
    return askFromTerminal(command === "bill" ? "bill" : "fuel", args, settings);
  if (command === "help" || [name, ...args].some((word) => word === "--help" || word === "-h")) {
    process.stdout.write(terminalText[settings.language].usage);
    return EXIT_CODES.ok;
  }
  switch (command) {
    case "--version":
      process.stdout.write(`${version}\n`);
      return EXIT_CODES.ok;
    case "batch":
      return (await import("./terminal/batch.js")).batch(args, settings);
    case "import":
      return (await import("./terminal/import.js")).importFile(args, settings);
    case "export":
      if (args[0] === "workbook")
        return (await import("./terminal/workbook.js")).exportWorkbook(args.slice(1), settings);
      if (args[0] === "site") return (await import("./terminal/site.js")).exportSite(args.slice(1), settings);
      return (await import("./terminal/export.js")).exportFile(args, settings);
    case "update":
      return (await import("./terminal/update.js")).update(args, settings, env);
    case "meter":
      return (await import("./terminal/meter.js")).meter(args, settings);
    case "audit":
      return (await import("./terminal/audit.js")).audit(args, settings);
    case "manifest":
      return (await import("./terminal/manifest.js")).writeManifest(args, settings);
    case "serve":
      return (await import("./terminal/serve.js")).serve(args, settings, env);
    default:
      throw badInput((t) => terminalText[languageOf(name) ?? t.language].unknownCommand(t.quoted(name)));
  }
}

async function main(given: string[]): Promise<number> {
  // `--json` may come first, but the commands look for it among their own arguments.
  const args = given[0] === "--json" && given.length > 1 ? [...given.slice(1), "--json"] : given;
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
    else process.stderr.write(`${printable(message)}\n`);
    return EXIT_CODES[error.code];
  }
}

process.stdout.on("error", (error) => {
  // The reader has what it wanted, as with `| head`.
  if (codeOf(error) === "EPIPE") process.exit();
  throw error;
});
process.exitCode = await main(process.argv.slice(2));
