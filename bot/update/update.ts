import { createHash } from "node:crypto";
import { type RateBook, versionOf, withRows } from "../../core/book/book.js";
import type { Amendment } from "../../core/book/changes.js";
import type { Row } from "../../core/book/tables.js";
import { type Month, tokyoMonth } from "../../core/domain/calendar/month.js";
import { attempt, Refusal } from "../../core/domain/refusal.js";
import type { Revision } from "../../core/import/customs-text.js";
import { readCustomsDownload } from "../../core/import/customs.js";
import { type RowChange, rowsOf } from "../../core/import/row-changes.js";
import { inWords } from "../../core/text/refusal.js";
import { type LastCheck, readLastCheck, writeLastCheck } from "../store/last-check.js";
import type { LiveRates } from "../store/live-rates.js";
import { download } from "./download.js";
import type { Source } from "./source.js";
import { UpdateFailure } from "./text.js";

export interface UpdateOptions {
  who: string;
  dryRun?: boolean;
  /** Nobody asked for this run, so months that an admin took back stay out until the file changes. */
  isUnattended?: boolean;
  stop?: AbortSignal;
}

export interface Update {
  rows: Row<"fuel-prices">[];
  /** The months of imports that are new, or that customs has revised. */
  imports: RowChange[];
  /** The newest billing month that the file gives. */
  newest: Month;
  /** Months that an earlier file added, whose figures customs has since changed. They are left as they are. */
  revised: Revision[];
  /** The book before the rows. */
  book: RateBook;
}

type KnownFile = NonNullable<LastCheck["file"]>;

function missingMonths(book: RateBook, bytes: Uint8Array): Update {
  const read = attempt(() => readCustomsDownload(book, bytes, tokyoMonth(new Date())));
  if (!(read instanceof Refusal)) return { ...read, book, rows: read.rows as Row<"fuel-prices">[] };
  throw new UpdateFailure((text, language) => text.unreadable(inWords(read).messageIn(language)));
}

function amendmentFor({ rows, imports }: Update): Amendment | undefined {
  if (rows.length + imports.length === 0) return undefined;
  const months = rows.map(({ month }) => month).join(" ");
  return {
    what: `update ${months || "imports"}`,
    rows: { ...(rows.length > 0 && { "fuel-prices": rows }), ...rowsOf(imports) },
  };
}

async function fetchMonths(
  rates: LiveRates,
  source: Source,
  last: KnownFile | undefined,
  { who, dryRun, isUnattended, stop }: UpdateOptions,
): Promise<{ update: Update; file: KnownFile }> {
  const { book } = rates.current();
  // An unchanged file is skipped. But if the book has changed, as after an undo, a run by hand reads the file again.
  const known = last?.url === source.url && (isUnattended || last.dataVersion === versionOf(book)) ? last : undefined;
  const { bytes, ...validators } = (await download(source, known?.withImports ? known : undefined, stop)) ?? {};
  const sha256 = bytes && createHash("sha256").update(bytes).digest("hex");
  const isKnown = sha256 === known?.sha256;
  if (!bytes || (isKnown && known?.withImports)) {
    const file = { ...(known as KnownFile), ...validators };
    return { update: { rows: [], imports: [], revised: [], newest: file.newest, book }, file };
  }
  const update = rates.amend(who, (current) => {
    const read = missingMonths(current.book, bytes);
    // A known file is read again only for its imports. If its months are missing, an admin took them back.
    const outcome = isKnown && read.rows.length > 0 ? { ...read, rows: [], imports: [] } : read;
    return { amendment: dryRun ? undefined : amendmentFor(outcome), outcome };
  });
  const dataVersion = isKnown && !amendmentFor(update) ? known?.dataVersion : undefined;
  const file = {
    url: source.url,
    ...validators,
    sha256: sha256 ?? "",
    newest: update.newest,
    dataVersion: dataVersion ?? versionOf(withRows(update.book, amendmentFor(update)?.rows ?? {})),
    withImports: true,
  };
  return { update, file };
}

/** Adds the months that the book lacks and renews the monthly imports, as one change, and notes how that went. */
export async function updateRates(rates: LiveRates, source: Source, options: UpdateOptions): Promise<Update> {
  const note = (check: Omit<LastCheck, "at">): void => {
    rates.recheck();
    // If the store's folder was moved away, writing the note would create an empty one in its place.
    if (rates.fault) throw rates.fault;
    if (!options.dryRun) writeLastCheck(rates.folder, { at: new Date().toISOString(), ...check });
  };
  const last = readLastCheck(rates.folder)?.file;
  try {
    const { update, file } = await fetchMonths(rates, source, last, options);
    note({ file });
    return update;
  } catch (error) {
    if (error instanceof UpdateFailure) note({ file: last, failure: error.words });
    throw error;
  }
}
