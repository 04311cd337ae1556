import type { Day } from "../domain/calendar/day.js";
import { Refusal } from "../domain/refusal.js";
import { type OwnHeadings, readOwnHeadings } from "../files/headings.js";
import { refusalIn } from "../import/in-file.js";
import { badInput } from "../text/refusal.js";
import { chooseSeries, type NoChoice } from "./evidence/choose.js";
import { statementsOf } from "./evidence/surroundings.js";
import { evidenceText } from "./evidence/text.js";
import { type FoundTable, type MeterFile, type MeterTables, meterTables, within } from "./find-tables.js";
import { checkedFigures } from "./large-figures.js";
import { readTable } from "./read-table.js";
import { type Readings, readingsOf } from "./readings.js";
import { badMeterFile } from "./refusal.js";
import { differencesOf } from "./running.js";
import type { ReadTable } from "./source.js";

export interface MeterOptions {
  /** The column that the user names, and whether as `kwh` or as `wh`. */
  own?: OwnHeadings<"kwh" | "wh">;
  /** How the user can name a column: with a flag, or from a list. */
  naming?: "flag" | "list";
  today?: Day;
}

/** Reads `--columns kwh=HEADER`, or `wh=HEADER` for figures in Wh that do not say so. */
export function readMeterColumns(option: string): OwnHeadings<"kwh" | "wh"> {
  const own = readOwnHeadings(option, { kwh: "使用量 use", wh: "" });
  if (own.size > 1) throw badMeterFile((m) => m.oneColumn);
  return own;
}

/** The headings that the user can choose among. */
export function columnChoices({ tables }: MeterTables): string[] {
  return [...new Set(tables.flatMap(({ series }) => series.map(({ heading }) => heading)))];
}

function refusalOf(
  table: FoundTable,
  { code, words, choices }: NoChoice,
  naming: MeterOptions["naming"] = "flag",
): Refusal {
  const columns = table.series.map(({ heading }) => heading);
  const refusal = badInput((t) => {
    const m = evidenceText[t.language];
    return t.sentences([m.noChoice[code](words, columns), choices.length > 0 ? m.naming[naming](choices) : ""]);
  });
  return table.name ? refusalIn(table.name, refusal) : refusal;
}

/** One day's last running reading may be in the next day's file, so such tables are joined before they are subtracted. */
function withRunningAsUse(tables: readonly ReadTable[]): ReadTable[] {
  const running = tables.filter(({ source }) => source.isRunning);
  const [first] = running;
  if (!first) return [...tables];
  const joined = {
    ...first,
    slots: running.flatMap(({ slots }) => slots),
    warnings: running.flatMap(({ warnings }) => warnings),
  };
  const asUse = { ...joined, name: undefined, slots: differencesOf(joined) };

  return [asUse, ...tables.filter(({ source }) => !source.isRunning)];
}

/** Joins the tables as one. A table of something else, such as a sheet of what was sold, is left out and named. */
export function readingsFrom({ tables, otherSheets }: MeterTables, { own, naming }: MeterOptions = {}): Readings {
  const chosen = tables.map((table) => {
    const around = within(table.name, () => statementsOf(table.notes));
    return { table, around, choice: within(table.name, () => chooseSeries(table, around, own)) };
  });
  const hasSome = chosen.some(({ choice }) => "series" in choice);
  const leftOut = [...otherSheets];
  const read = chosen.flatMap(({ table, around, choice }) => {
    if ("series" in choice) {
      return within(table.name, () => {
        const one = readTable(
          table,
          choice,
          around,
          [...(own?.values() ?? [])].find((unit) => unit === "wh"),
        );
        return [{ ...one, name: table.name }];
      });
    }
    if (!hasSome || choice.code === "unclear" || choice.code === "own-power") throw refusalOf(table, choice, naming);
    leftOut.push(table.name ?? "");
    return [];
  });
  if (read.some(({ slotMinutes }) => slotMinutes !== read[0]?.slotMinutes)) throw badMeterFile((m) => m.mixedSlots);
  const asUse = withRunningAsUse(read);
  const pastLowVoltage = checkedFigures(asUse);
  return { ...readingsOf(asUse, leftOut), pastLowVoltage };
}

/** Use from CSV files or workbooks. The layout is found by its look, and what its figures are by its words. */
export async function readMeter(
  files: Uint8Array | readonly MeterFile[],
  options: MeterOptions = {},
): Promise<Readings> {
  const named = files instanceof Uint8Array ? [{ name: "", bytes: files }] : files;
  return readingsFrom(await meterTables(named, options.today), options);
}
