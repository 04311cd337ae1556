import { excelManifest } from "../../excel-addin/manifest.js";
import type { Settings } from "../settings.js";
import { slackManifest } from "../slack/manifest.js";
import { writeWhole } from "./export-file.js";
import { misused, readFlags } from "./flags.js";
import { addressOf, EXCEL_FLAGS, EXCEL_USAGE, manifestOptions } from "./manifest-flags.js";
import { manifestText } from "./manifest-text.js";
import { EXIT_CODES } from "./output.js";
import { printable } from "./render.js";

const OUT_USAGE = "[--out FILE] [--yes]";
const USAGE = `manifest slack [--url URL] [--chat] [--posts] [--files] ${OUT_USAGE} | manifest excel ${EXCEL_USAGE} ${OUT_USAGE}`;

/** ASCII survives Windows PowerShell's `>` and `|`, which recode a program's output. */
function asciiJson(value: object): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value, null, 2).replace(/[^\n -~]/g, escape)}\n`;
}

export async function writeManifest(args: string[], settings: Settings): Promise<number> {
  const { values, positionals } = readFlags(args, USAGE, [1, 1], {
    url: { type: "string" },
    chat: { type: "boolean" },
    posts: { type: "boolean" },
    files: { type: "boolean" },
    out: { type: "string" },
    yes: { type: "boolean" },
    ...EXCEL_FLAGS,
  });
  const { url, chat, posts, files, out, yes = false, ...excelFlags } = values;
  let manifest: string;
  if (positionals[0] === "excel" && !chat && !posts && !files) {
    manifest = excelManifest(addressOf(url), manifestOptions(excelFlags));
  } else if (positionals[0] === "slack" && Object.keys(excelFlags).length === 0) {
    manifest = asciiJson(
      slackManifest(settings, url === undefined ? undefined : addressOf(url), { chat, posts, files }),
    );
  } else throw misused(USAGE);
  if (out === undefined) process.stdout.write(manifest);
  else {
    await writeWhole(out, manifest, yes);
    process.stdout.write(`${printable(manifestText[settings.language].wroteManifest(out))}\n`);
  }
  return EXIT_CODES.ok;
}
