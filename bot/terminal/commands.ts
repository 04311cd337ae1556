import { languageOf } from "../../core/parse/read/normalize.js";
import { badInput } from "../../core/text/refusal.js";
import { version } from "../../package.json";
import type { Environment, Settings } from "../settings.js";
import { guarded } from "./guarded.js";
import { EXIT_CODES } from "./output.js";
import { terminalText } from "./text.js";

// Each is loaded on demand, so that only `serve` loads Bolt.
async function run([name = "help", ...args]: string[], settings: Settings, env: Environment): Promise<number> {
  const command = name.replace(/^\//, "");
  if (command === "help" || [name, ...args].some((word) => word === "--help" || word === "-h")) {
    process.stdout.write(terminalText[settings.language].usage);
    return EXIT_CODES.ok;
  }
  switch (command) {
    case "--version":
      process.stdout.write(`${version}\n`);
      return EXIT_CODES.ok;
    case "batch":
      return (await import("./batch.js")).batch(args, settings);
    case "import":
      return (await import("./import.js")).importFile(args, settings);
    case "export":
      if (args[0] === "workbook") return (await import("./workbook.js")).exportWorkbook(args.slice(1), settings);
      if (args[0] === "site") return (await import("./site.js")).exportSite(args.slice(1), settings);
      return (await import("./export.js")).exportFile(args, settings);
    case "update":
      return (await import("./update.js")).update(args, settings, env);
    case "meter":
      return (await import("./meter.js")).meter(args, settings);
    case "audit":
      return (await import("./audit.js")).audit(args, settings);
    case "manifest":
      return (await import("./manifest.js")).writeManifest(args, settings);
    case "serve":
      return (await import("./serve.js")).serve(args, settings, env);
    default:
      throw badInput((t) => terminalText[languageOf(name) ?? t.language].unknownCommand(t.quoted(name)));
  }
}

export function runCommand(args: string[]): Promise<number> {
  return guarded(args, run);
}
