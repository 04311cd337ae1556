import { createReadStream } from "node:fs";
import { open, stat } from "node:fs/promises";
import { setFlagsFromString } from "node:v8";
import { auditBills, type AuditOptions } from "../../core/audit/audit.js";
import { badAudit } from "../../core/audit/refusal.js";
import type { AuditSummary } from "../../core/audit/summary.js";
import { auditText } from "../../core/audit/text.js";
import { badFile } from "../../core/files/grid.js";
import { codeOf, messageOf } from "../fault.js";
import type { Settings } from "../settings.js";
import { discardDraft } from "../store/locks.js";
import { deployedRates } from "../store/store.js";
import { isSameFile, writeWhole } from "./export-file.js";
import { readFlags } from "./flags.js";
import { EXIT_CODES, print } from "./output.js";

const USAGE = "audit FILE [WORDS] [--out FILE] [--columns NAME=HEADER,…] [--yes] [--json]";
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The file's bytes, with a progress bar where someone is watching. */
async function* chunksOf(path: string, size: number): AsyncGenerator<Uint8Array> {
  const progress = process.stderr.isTTY && size > 0 ? await import("cli-progress") : undefined;
  const bar =
    progress &&
    new progress.default.SingleBar(
      { format: "{bar} {percentage}% · {eta_formatted}", clearOnComplete: true, linewrap: true },
      progress.default.Presets.shades_classic,
    );
  bar?.start(size, 0);
  try {
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      yield chunk;
      bar?.increment(chunk.length);
    }
  } catch (error) {
    throw badFile((f) => f.cannotRead(path, codeOf(error) ?? messageOf(error)));
  } finally {
    bar?.stop();
  }
}

async function auditInto(
  path: string,
  input: string,
  mayReplace: boolean,
  run: (output: AuditOptions["output"]) => Promise<AuditSummary>,
): Promise<AuditSummary> {
  if (await isSameFile(input, path)) throw badAudit((text) => text.overInput);
  if (/\.(xls|xlsm|xlsb|ods)$/i.test(path)) throw badAudit((text) => text.outputKind);
  let summary: AuditSummary | undefined;
  const fill = async (draft: string): Promise<void> => {
    const file = await open(draft, "w");
    // An audit can take minutes, and one that is stopped must not leave its draft behind.
    const abandon = (signal: NodeJS.Signals): void => {
      if (draft !== path) discardDraft(draft);
      // Closing the console on Windows is a SIGHUP, which a process there cannot send.
      process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
    };
    for (const signal of STOP_SIGNALS) process.once(signal, abandon);
    try {
      summary = await run({ format: /\.xlsx$/i.test(path) ? "xlsx" : "csv", write: (piece) => file.appendFile(piece) });
    } finally {
      for (const signal of STOP_SIGNALS) process.off(signal, abandon);
      await file.close();
    }
  };
  await writeWhole(path, fill, mayReplace);
  return summary as AuditSummary;
}

export async function audit(args: string[], settings: Settings): Promise<number> {
  const { area, language } = settings;
  const { values, positionals } = readFlags(args, USAGE, [1, Infinity], {
    out: { type: "string" },
    columns: { type: "string", multiple: true },
    yes: { type: "boolean" },
    json: { type: "boolean" },
  });
  const [path = "", ...words] = positionals;
  // Left alone, V8 lets garbage reach several times what is live, so a long file would take more memory than a short one.
  setFlagsFromString("--heap-growing-percent=50");
  const options = {
    book: deployedRates(settings).book,
    area,
    language,
    now: new Date(),
    columns: values.columns?.join(),
    words: words.join(" "),
  };
  const input = await stat(path).catch(() => undefined);
  const chunks = chunksOf(path, input?.size ?? 0);
  const reread = input?.isFile() ? (): AsyncGenerator<Uint8Array> => chunksOf(path, 0) : undefined;
  const run = (output?: AuditOptions["output"]): Promise<AuditSummary> =>
    auditBills(chunks, { ...options, reread, output });
  const { out } = values;
  const auditing = out === undefined ? run() : auditInto(out, path, values.yes ?? false, run);
  const { result, view } = await auditing.finally(() => chunks.return(undefined));
  const isSound = result.differs + result.unpriced === 0;
  const text = auditText[language];
  if (out !== undefined || !isSound) view.notes.push(out === undefined ? text.notWritten : text.written(out));
  print({ result, view }, values.json ?? false);
  return isSound ? EXIT_CODES.ok : EXIT_CODES.differs;
}
