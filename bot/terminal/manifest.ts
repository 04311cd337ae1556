import { badInput } from "../../core/domain/refusal.js";
import { excelManifest } from "../../excel-addin/manifest.js";
import type { Settings } from "../settings.js";
import { slackManifest } from "../slack/manifest.js";
import { misused, readFlags } from "./flags.js";
import { EXIT_CODES } from "./output.js";
import { terminalText } from "./text.js";

const USAGE = "manifest slack [--url URL] | manifest excel --url URL [--namespace NAME]";

/** Without its last slash. A path is kept, for a server behind a reverse proxy. */
function addressOf(given: string | undefined): string {
  const url = URL.parse(given ?? "");
  if (url?.protocol !== "https:" || url.search || url.hash || url.username)
    throw badInput((t) => terminalText[t.language].badUrl);
  return `${url.origin}${url.pathname}`.replace(/\/+$/, "");
}

export function writeManifest(args: string[], settings: Settings): number {
  const { values, positionals } = readFlags(args, USAGE, [1, 1], {
    url: { type: "string" },
    namespace: { type: "string" },
  });
  const { url, namespace } = values;
  if (positionals[0] === "excel") {
    if (namespace !== undefined && !/^[a-z][a-z\d]{0,31}$/i.test(namespace))
      throw badInput((t) => terminalText[t.language].badNamespace);
    process.stdout.write(excelManifest(addressOf(url), namespace?.toUpperCase()));
  } else if (positionals[0] === "slack" && namespace === undefined) {
    const manifest = slackManifest(settings, url === undefined ? undefined : addressOf(url));
    process.stdout.write(`${JSON.stringify(manifest, null, 2)}\n`);
  } else throw misused(USAGE);
  return EXIT_CODES.ok;
}
