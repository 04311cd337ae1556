import { storedEntries, type StoredEntry } from "../../book/apply-changes.js";
import { builtInBook } from "../../book/built-in.js";
import type { Change } from "../../book/changes.js";
import { valueNamed } from "../../parse/read/vocabulary.js";
import { catalogues, type Catalogue } from "../../text/catalogue.js";
import { badInput } from "../../text/refusal.js";
import { plainView, type Answer } from "../answer.js";
import type { ChangeResult } from "./results.js";
import { upkeepStatusText } from "./status-text.js";
import { entryFact } from "./stored-facts.js";

const KEYS_OFFERED = 5;
const DATE = /^(\d{4})[-/年](\d\d?)(?:月分?|[-/月]\d\d?日?)?$/;

/** Spells a word as a row's key does. A key has only the month of a `from` day. */
function keyWordOf(word: string): string {
  const [, year, month] = DATE.exec(word) ?? [];
  if (month) return `${year}-${month.padStart(2, "0")}`;
  const table = Object.entries(catalogues.ja.names.tables).find(([, name]) => name === word)?.[0];
  return table ?? valueNamed(word, "area") ?? valueNamed(word, "plan") ?? valueNamed(word, "supply") ?? word;
}

/** A key may be shortened while it still fits one row, or the versions of one plan. */
function entriesNamed(text: string, entries: readonly StoredEntry[]): StoredEntry[] {
  const [table = "", ...words] = text.toLowerCase().split(/\s+/);
  const inTable = entries.filter((entry) => entry.table === keyWordOf(table));
  const wholeKey = words.map(keyWordOf).join(" ");
  const fits = ({ key }: StoredEntry): boolean =>
    words.length > 0 && words.every((word) => key.split(" ").some((part) => part === word || part === keyWordOf(word)));
  const named = inTable.some(({ key }) => key === wholeKey)
    ? inTable.filter(({ key }) => key === wholeKey)
    : inTable.filter(fits);
  if (new Set(named.map(({ key, plan }) => plan?.id ?? key)).size === 1) return named;

  const offered = [named, inTable, entries].find((some) => some.length > 0) ?? [];
  const keys = offered.slice(-KEYS_OFFERED).map((entry) => `${entry.table} ${entry.key}`);
  throw badInput((t) => {
    const problem =
      words.length === 0
        ? upkeepStatusText[t.language].revertNeedsKey
        : named.length > 0
          ? upkeepStatusText[t.language].severalFit(text)
          : upkeepStatusText[t.language].noneFits(text);
    return t.sentences([
      problem,
      keys.length > 0 ? upkeepStatusText[t.language].storedKeys(keys) : upkeepStatusText[t.language].noChanges,
    ]);
  }, "status");
}

/** Proposes dropping what users stored under one key, so that the built-in row shows again. */
export function revertAnswer(t: Catalogue, changes: readonly Change[], text: string): Answer<ChangeResult> {
  const entries = entriesNamed(text, storedEntries(builtInBook(), changes));
  // The words that their keys have in common are enough to name these entries again.
  const keys = entries.map(({ table, key }) => [table, ...key.split(" ")]);
  const what = `revert ${keys.reduce((shared, key) => shared.filter((word) => key.includes(word))).join(" ")}`;
  const warnings = entries.some(({ effect }) => effect === "adds") ? [upkeepStatusText[t.language].nothingBeneath] : [];
  const answer = (saved: boolean, figure: string): Answer<ChangeResult> => ({
    result: { ok: true, kind: "revert", what, saved, warnings },
    view: plainView(t, {
      figure,
      subject: upkeepStatusText[t.language].revertSubject,
      cautions: warnings,
      blocks: [{ type: "facts", facts: entries.map((entry) => entryFact(t, entry)) }],
    }),
  });
  const reverts = entries.map(({ table, key }) => ({ table, key }));
  return {
    ...answer(false, upkeepStatusText[t.language].revertCheck),
    words: what,
    proposal: { amendment: { what, reverts }, saved: answer(true, upkeepStatusText[t.language].reverted) },
  };
}
