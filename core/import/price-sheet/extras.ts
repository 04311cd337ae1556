import type { CellKind } from "../../book/cells.js";
import type { Extra } from "../../domain/charges/kinds.js";
import { isByMonth, type MonthlyPrice, type Price } from "../../domain/charges/price.js";
import { type Measure, MEASURES, plainWords, yenPer } from "../../files/units.js";
import { type Choices, wordFor } from "./choices.js";
import { SheetRow } from "./row.js";
import { sheetPhrase } from "./text.js";
import {
  flagCell,
  type KindFormat,
  type KindFormats,
  numberedCells,
  pairsCell,
  priceCell,
  type SheetFormat,
} from "./written.js";

// How a price sheet writes each kind of discount and fee. The compiler asks for every kind.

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

export const EXTRA_CHOICES: Choices<Extra["kind"]> = {
  monthly: ["月額", "monthly", "定額", "円/月"],
  per_kwh: ["kWhあたり", "per kWh", "円/kWh"],
  per_kw: ["kWあたり", "per kW", "円/kW"],
  percent: ["割合", "percent", "%", "率"],
};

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
