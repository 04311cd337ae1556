import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { versionOf } from "../../core/book/book.js";
import { publish } from "../../core/book/rates-json.js";
import { badFile } from "../../core/files/grid.js";
import { functionFiles } from "../../excel-addin/functions/files.js";
import { excelManifest } from "../../excel-addin/manifest.js";
import { codeOf, messageOf } from "../fault.js";
import { readWebFiles } from "../server/web-files.js";
import type { Settings } from "../settings.js";
import { deployedRates } from "../store/store.js";
import { writeWhole } from "./export-file.js";
import { readFlags } from "./flags.js";
import { addressOf, EXCEL_FLAGS, EXCEL_USAGE, manifestOptions } from "./manifest-flags.js";
import { manifestText } from "./manifest-text.js";
import { EXIT_CODES } from "./output.js";
import { printable } from "./render.js";

const USAGE = `export site FOLDER ${EXCEL_USAGE} [--yes]`;
// The path is relative to the built file in dist, and not to this source file.
const WEB_FOLDER = fileURLToPath(new URL("web", import.meta.url));
const MANIFEST = "manifest.xml";

/** Whether the folder holds an earlier export, which may be overwritten without `--yes`. */
function isOurSite(folder: string): boolean {
  try {
    return existsSync(join(folder, "rates.json")) && readFileSync(join(folder, MANIFEST), "utf8").includes(">nencho<");
  } catch {
    return false;
  }
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw badFile((f) => f.cannotWrite(folder, codeOf(error) ?? messageOf(error)));
  }
}

/** `nencho export site`: all that the server would serve, as files. `args` are those after `site`. */
export async function exportSite(args: string[], settings: Settings): Promise<number> {
  const { values, positionals } = readFlags(args, USAGE, [1, 1], {
    url: { type: "string" },
    yes: { type: "boolean" },
    ...EXCEL_FLAGS,
  });
  const [folder = ""] = positionals;
  const address = addressOf(values.url);
  const { area, language } = settings;
  const { book } = deployedRates(settings);
  const files: Record<string, string | Uint8Array> = {
    [MANIFEST]: excelManifest(address, manifestOptions(values)),
    "rates.json": publish({ book, area, language }),
    ...Object.fromEntries([...readWebFiles(WEB_FOLDER, settings)].map(([path, { body }]) => [path.slice(1), body])),
    ...functionFiles(address),
  };
  const taken = Object.keys(files).find((name) => existsSync(join(folder, name)));
  if (taken && !values.yes && !isOurSite(folder)) throw badFile((f) => f.fileExists(join(folder, taken)));
  makeFolder(folder);
  for (const [name, contents] of Object.entries(files)) await writeWhole(join(folder, name), contents, true);
  process.stdout.write(`${printable(manifestText[language].wroteSite(folder, address, versionOf(book)))}\n`);
  return EXIT_CODES.ok;
}
