import { catalogueOf } from "../../core/answer/ask.js";
import { Refusal } from "../../core/domain/refusal.js";
import { failedMeterAnswer, meterAnswer } from "../../core/meter/answer.js";
import { METER_LIMITS } from "../../core/meter/limits.js";
import { readMeter } from "../../core/meter/read-meter.js";
import type { Settings } from "../settings.js";
import { openStore } from "../store/store.js";
import { COMMANDS } from "./ask.js";
import { readFlags } from "./flags.js";
import { print } from "./output.js";
import { readLimited } from "./read-file.js";

export async function meter(args: string[], { area, language, dataFolder }: Settings): Promise<number> {
  const { values, positionals } = readFlags(args, "meter FILE [WORDS] [--json]", [1, Infinity], {
    json: { type: "boolean" },
  });
  const [path = "", ...words] = positionals;
  const text = words.join(" ");
  const context = { book: openStore(dataFolder).book, area, language, now: new Date(), commands: COMMANDS };
  const answer = await readLimited(path, METER_LIMITS.bytes)
    .then(readMeter)
    .then(
      (readings) => meterAnswer(readings, text, context),
      (error: unknown) => {
        if (error instanceof Refusal) return failedMeterAnswer(catalogueOf(text, context), error);
        throw error;
      },
    );
  return print(answer, values.json ?? false);
}
