import type { CellKind } from "../../book/cells.js";
import type { BasicCharge, Extra } from "../../domain/charges/kinds.js";
import { isByMonth, type MonthlyPrice, type Price } from "../../domain/charges/price.js";
import { numberIn } from "../../files/cells.js";
import { folded } from "../../files/headings.js";
import { type Measure, MEASURES, plainWords, yenPer } from "../../files/units.js";
import { BLANKS, chosenIn, EXTRA_CHOICES, wordFor } from "./choices.js";
import type { FieldName } from "./fields.js";
import { SheetRow, Sourced } from "./row.js";
import { sheetPhrase } from "./text.js";
import { flagCell, numberedCells, pairsCell, priceCell, type SheetFormat } from "./written.js";

// How a price sheet writes each kind of basic charge, discount and fee. The compiler asks for every kind.

interface KindFormat<Charge> extends SheetFormat<Charge> {
  read: (row: SheetRow) => Record<string, unknown>;
}

type KindFormats<Charge extends { kind: string }, More = unknown> = {
  [Kind in Charge["kind"]]: KindFormat<Charge & { kind: Kind }> & More;
};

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

/** One amount, or `2026-01=237; 2026-02=207`. */
function yenFormat(kind: CellKind, measure: Measure): KindFormat<{ yen: MonthlyPrice }> {
  return {
    write: ({ yen }, language) => ({
      amount: isByMonth(yen) ? pairsCell(Object.entries(yen), language) : priceCell(yen, language),
    }),
    read: (row) => {
      const amountIn = (text: string): Price => row.figureIn("amount", text, kind, measure);
      const byMonth = (text: string): MonthlyPrice =>
        Object.fromEntries(row.pairsIn("amount", text).map(([month, amount]) => [month, amountIn(amount)]));
      return { yen: row.read("amount", (text) => (/[=＝:：]/.test(text) ? byMonth(text) : amountIn(text))) };
    },
  };
}

const EXTRA_FORMATS: KindFormats<Extra> = {
  monthly: yenFormat("yen", MEASURES.yen),
  per_kwh: yenFormat("rate", MEASURES.yenPerKwh),
  per_kw: yenFormat("yen", yenPer("kw 1kw")),
  percent: {
    write: ({ percent, cap }, language) => ({ amount: priceCell(percent, language), cap: priceCell(cap, language) }),
    read: (row) => ({
      percent: row.figure("amount", "rate", { words: plainWords("%") }),
      cap: row.figure("cap", "yen", MEASURES.yen),
    }),
  },
};

function extraIn(row: SheetRow): unknown {
  if (!row.has("kind"))
    row.refuse(
      "kind",
      sheetPhrase((s) => s.rules.missing),
    );
  const kind = row.choice("kind", EXTRA_CHOICES);
  // An amount cannot be judged without its kind.
  if (!kind) for (const field of ["amount", "cap"] as const) row.read(field);
  const amount = kind && EXTRA_FORMATS[kind].read(row);
  return { name: row.text("name"), kind: row.at("kind", kind), ...amount, optional: row.flag("optional") };
}

export function extrasFormat(group: "discount" | "fee"): SheetFormat<Extra[]> {
  return {
    write: (extras, language) =>
      numberedCells(
        group,
        extras.map((extra) => ({
          name: extra.name,
          kind: wordFor(EXTRA_CHOICES, extra.kind, language),
          ...(EXTRA_FORMATS[extra.kind] as SheetFormat<Extra>).write(extra, language),
          optional: flagCell(extra.optional, language),
        })),
      ),
    read: (row) => {
      const extras = row.groups(group).filter((extra) => !extra.isBlank());
      return extras.length > 0 ? extras.map(extraIn) : undefined;
    },
  };
}
