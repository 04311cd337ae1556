import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { catalogueOf } from "../../core/answer/ask.js";
import { Refusal } from "../../core/domain/refusal.js";
import { failedMeterAnswer, meterAnswer } from "../../core/meter/answer.js";
import { todayIn } from "../../core/meter/clock.js";
import { type MeterFile, requireFileLimits } from "../../core/meter/find-tables.js";
import { METER_LIMITS } from "../../core/meter/limits.js";
import { readMeter, readMeterColumns } from "../../core/meter/read-meter.js";
import type { Settings } from "../settings.js";
import { deployedRates } from "../store/store.js";
import { COMMANDS } from "./ask.js";
import { readFlags } from "./flags.js";
import { print } from "./output.js";
import { readLimited } from "./read-file.js";

const USAGE = "meter FILE… [WORDS] [--columns kwh=HEADER] [--json]";

function isFileName(word: string): boolean {
  return /\.(csv|tsv|txt|xlsx?|xlsm)$/i.test(word) || (existsSync(word) && statSync(word).isFile());
}

/** Windows' shells hand on `*.csv` as it is typed. */
function pathsMatching(path: string): string[] {
  const [folder, name] = [dirname(path), basename(path)];
  const [start = "", end, more] = name.toLowerCase().split("*");
  if (end === undefined || more !== undefined || !existsSync(folder)) return [path];
  const names = readdirSync(folder).filter(
    (other) => other.toLowerCase().startsWith(start) && other.toLowerCase().endsWith(end),
  );
  return names.length > 0 ? names.sort().map((other) => join(folder, other)) : [path];
}

async function readFiles(paths: readonly string[]): Promise<MeterFile[]> {
  requireFileLimits(paths.map((path) => (existsSync(path) ? statSync(path).size : 0)));
  const files: MeterFile[] = [];
  for (const path of paths) files.push({ name: basename(path), bytes: await readLimited(path, METER_LIMITS.bytes) });
  return files;
}

export async function meter(args: string[], settings: Settings): Promise<number> {
  const { area, language } = settings;
  const { values, positionals } = readFlags(args, USAGE, [1, Infinity], {
    json: { type: "boolean" },
    columns: { type: "string" },
  });
  const paths = positionals.filter((word, place) => place === 0 || isFileName(word));
  const text = positionals.filter((word) => !paths.includes(word)).join(" ");
  const now = new Date();
  const context = { book: deployedRates(settings).book, area, language, now, commands: COMMANDS };
  const answer = await readFiles(paths.flatMap(pathsMatching))
    .then((files) =>
      readMeter(files, {
        own: values.columns === undefined ? undefined : readMeterColumns(values.columns),
        today: todayIn(now),
      }),
    )
    .then(
      (readings) => meterAnswer(readings, text, context),
      (error: unknown) => {
        if (error instanceof Refusal) return failedMeterAnswer(catalogueOf(text, context), error);
        throw error;
      },
    );
  return print(answer, values.json ?? false);
}
