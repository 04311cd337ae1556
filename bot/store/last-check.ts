import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import type { UpdateState } from "../../core/book/update-state.js";
import { Fault, messageOf } from "../fault.js";
import type { Settings } from "../settings.js";
import { replaceDurably } from "./durable.js";

// Notes the last check of the customs file. Losing this note is harmless: the next check downloads the file again.

const NAME = "update.json";

const shape = v.object({
  format: v.literal(1),
  at: v.pipe(v.string(), v.isoTimestamp()),
  failure: v.optional(v.object({ en: v.string(), ja: v.string() })),
  /** The last file that was read whole, and the data version after it was applied. */
  file: v.optional(
    v.object({
      url: v.string(),
      etag: v.optional(v.string()),
      lastModified: v.optional(v.string()),
      sha256: v.string(),
      newest: v.string(),
      dataVersion: v.string(),
      /** Absent where release 0.2.0 read the file, since it kept no monthly imports. */
      withImports: v.optional(v.boolean()),
    }),
  ),
});

export type LastCheck = Omit<v.InferOutput<typeof shape>, "format">;

export function readLastCheck(folder: string): LastCheck | undefined {
  try {
    return v.parse(shape, JSON.parse(readFileSync(join(folder, NAME), "utf8")));
  } catch {
    return undefined;
  }
}

export function writeLastCheck(folder: string, check: LastCheck): void {
  try {
    replaceDurably(folder, NAME, `${JSON.stringify({ format: 1, ...check }, null, 1)}\n`);
  } catch (error) {
    throw new Fault("store", `${NAME} was not saved in NENCHO_DATA (${folder}): ${messageOf(error)}`);
  }
}

export function updateStateOf({ updatesDaily, dataFolder }: Settings): UpdateState {
  return { isOn: updatesDaily, lastCheck: readLastCheck(dataFolder) };
}
