import type { BasicCharge } from "../../domain/charges/kinds.js";
import type { Price } from "../../domain/charges/price.js";
import { numberIn } from "../../files/cells.js";
import { folded } from "../../files/headings.js";
import { type Measure, MEASURES, yenPer } from "../../files/units.js";
import { BLANKS, chosenIn, wordFor } from "./choices.js";
import type { FieldName } from "./fields.js";
import { SheetRow } from "./row.js";
import { Sourced } from "./sourced.js";
import { type KindFormats, pairsCell, priceCell, type SheetFormat } from "./written.js";

// How a price sheet writes each kind of basic charge. The compiler asks for every kind.

function yenPerUnit(unit: Sourced): Measure {
  const word = folded(String(unit.value));
  return yenPer(`${word} 1${word}`);
}

/** Without a cell of its own, the unit may stand with the price, as in `380円/10A`, or with the sizes. */
function unitOf(row: SheetRow, field: FieldName, pattern: RegExp): Sourced {
  const written = row.read("basic_per", (text) =>
    folded(text).replace(/^円?\/|^per|(あたり|当たり|ごと|につき)$/g, ""),
  );
  return row.at("basic_per", written.value ?? pattern.exec(folded(row.peek(field).join(";")))?.[1]);
}

function chargesBySize(row: SheetRow, field: FieldName, text: string): [string, Price][] {
  return row.pairsIn(field, text).map(([size, charge]) => [size, row.figureIn(field, charge, "yen", MEASURES.yen)]);
}

const UNIT_OF_SIZE = /\d(a|kva|kw)/;

/** The first kind that is shown by a row's cells is taken. */
const BASIC_FORMATS: KindFormats<BasicCharge, { isIn: (row: SheetRow) => boolean }> = {
  table: {
    isIn: (row) => row.has("basic_table"),
    write: ({ unit, charges }, language) => ({
      basic_per: unit,
      basic_table: pairsCell(
        Object.entries(charges).map(([size, charge]) => [size + unit, charge]),
        language,
      ),
    }),
    read: (row) => ({
      charges: row.read("basic_table", (text) => Object.fromEntries(chargesBySize(row, "basic_table", text))),
      unit: unitOf(row, "basic_table", UNIT_OF_SIZE),
    }),
  },
  steps: {
    isIn: (row) => row.has("basic_steps"),
    write: ({ unit, steps, over_rate }, language) => ({
      basic_per: unit,
      basic_steps: pairsCell(
        steps.map(({ up_to, charge }) => [up_to + unit, charge]),
        language,
      ),
      over_rate: priceCell(over_rate, language),
    }),
    read: (row) => {
      const unit = unitOf(row, "basic_steps", UNIT_OF_SIZE);
      const steps = row.read("basic_steps", (text) =>
        chargesBySize(row, "basic_steps", text).map(([size, charge]) => ({ up_to: size.replace(/まで$/, ""), charge })),
      );
      return { steps, unit, over_rate: row.figure("over_rate", "yen", yenPerUnit(unit)) };
    },
  },
  block: {
    isIn: (row) => row.has("block_charge", "block_kwh") && !row.has("basic_rate"),
    write: ({ charge, kwh }, language) => ({ block_charge: priceCell(charge, language), block_kwh: String(kwh) }),
    read: (row) => ({
      charge: row.figure("block_charge", "yen", MEASURES.yen),
      kwh: row.figure("block_kwh", "whole", MEASURES.kwh),
    }),
  },
  none: {
    isIn: (row) => {
      const [cell = ""] = row.peek("basic_rate");
      return chosenIn(BLANKS, cell) === "none" || (Number(numberIn(cell)?.value) === 0 && !row.has("basic_per"));
    },
    write: (_, language) => ({ basic_rate: wordFor(BLANKS, "none", language) }),
    read: (row) => ({ kind: row.read("basic_rate", () => "none") }),
  },
  per: {
    isIn: () => true,
    write: ({ per, rate }, language) => ({ basic_rate: priceCell(rate, language), basic_per: per }),
    read: (row) => {
      const per = unitOf(row, "basic_rate", /\/(10a|1?kva|1?kw)\b/);
      const rate = row.figure("basic_rate", "yen", yenPerUnit(per));
      // With no charge at all, one fault says enough.
      return { rate, per: row.has("basic_rate") ? per : row.at("basic_per", per.value ?? "kW") };
    },
  },
};

export const basicFormat: SheetFormat<BasicCharge> = {
  write: (basic, language) => (BASIC_FORMATS[basic.kind] as SheetFormat<BasicCharge>).write(basic, language),
  read: (row) => {
    const [kind, format] = Object.entries(BASIC_FORMATS).find(([, { isIn }]) => isIn(row)) ?? [];
    return { kind, ...format?.read(row) };
  },
};
