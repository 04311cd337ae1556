import { excelManifest } from "../../excel-addin/manifest.js";
import type { Settings } from "../settings.js";
import { slackManifest } from "../slack/manifest.js";
import { misused, readFlags } from "./flags.js";
import { addressOf, EXCEL_FLAGS, EXCEL_USAGE, manifestOptions } from "./manifest-flags.js";
import { EXIT_CODES } from "./output.js";

const USAGE = `manifest slack [--url URL] [--chat] [--posts] | manifest excel ${EXCEL_USAGE}`;

export function writeManifest(args: string[], settings: Settings): number {
  const { values, positionals } = readFlags(args, USAGE, [1, 1], {
    url: { type: "string" },
    chat: { type: "boolean" },
    posts: { type: "boolean" },
    ...EXCEL_FLAGS,
  });
  const { url, chat, posts, ...excelFlags } = values;
  if (positionals[0] === "excel" && !chat && !posts) {
    process.stdout.write(excelManifest(addressOf(url), manifestOptions(excelFlags)));
  } else if (positionals[0] === "slack" && Object.keys(excelFlags).length === 0) {
    const manifest = slackManifest(settings, url === undefined ? undefined : addressOf(url), { chat, posts });
    process.stdout.write(`${JSON.stringify(manifest, null, 2)}\n`);
  } else throw misused(USAGE);
  return EXIT_CODES.ok;
}
