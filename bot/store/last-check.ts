import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import type { UpdateState } from "../../core/book/update-state.js";
import { Fault, messageOf } from "../fault.js";
import type { Settings } from "../settings.js";
import { replaceDurably } from "./durable.js";

// Notes the last check of the customs file. Losing this note is harmless: the next check downloads the file again.

const NAME = "update.json";

const shape = z.object({
  format: z.literal(1),
  at: z.iso.datetime(),
  failure: z.optional(z.object({ en: z.string(), ja: z.string() })),
  /** The last file that was read whole, and the data version after it was applied. */
  file: z.optional(
    z.object({
      url: z.string(),
      etag: z.optional(z.string()),
      lastModified: z.optional(z.string()),
      sha256: z.string(),
      newest: z.string(),
      dataVersion: z.string(),
    }),
  ),
});

export type LastCheck = Omit<z.infer<typeof shape>, "format">;

export function readLastCheck(folder: string): LastCheck | undefined {
  try {
    return shape.parse(JSON.parse(readFileSync(join(folder, NAME), "utf8")));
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
