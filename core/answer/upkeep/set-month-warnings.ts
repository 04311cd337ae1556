import type { RateBook, RowsByTable } from "../../book/book.js";
import { recordedRow } from "../../book/lookup.js";
import { rowWarnings } from "../../book/row-warnings.js";
import type { Row } from "../../book/tables.js";
import { monthOf, windowOf } from "../../domain/calendar/day.js";
import type { Month } from "../../domain/calendar/month.js";
import { Refusal } from "../../domain/refusal.js";
import type { Checked, EntryCheck, Likely } from "../../report/price-check.js";
import { checkedWord } from "../../report/price-doubts.js";
import { wordRowWarning } from "../../text/book-checks.js";
import type { Catalogue } from "../../text/catalogue.js";
import { inWords } from "../../text/refusal.js";
import { setMonthText } from "../../text/set-month.js";

/** The figures that `set` can replace, and their names. */
const FIGURES = {
  "fuel-prices": { crude: "crude", lng: "lng", coal: "coal" },
  subsidies: { low: "low", high: "high" },
  "unit-prices": { price: "unit-price", net: "net" },
} as const;

function replacements(t: Catalogue, book: RateBook, rows: RowsByTable): string[] {
  const names = { ...t.names.figures, ...t.names.supplies };
  return (["fuel-prices", "subsidies", "unit-prices"] as const).flatMap((table) =>
    (rows[table] ?? []).flatMap((cells) => {
      const recorded = recordedRow(book, table, cells);
      const figures = Object.entries(FIGURES[table]).flatMap(([column, name]) => {
        const figure = cells[column] && recorded?.[column];
        return figure ? `${names[name]} ${table === "fuel-prices" ? t.decimal(figure) : figure}` : [];
      });
      return figures.length > 0 ? setMonthText[t.language].replaces(table, t.list(figures)) : [];
    }),
  );
}

/** What looks like a slip of the hand in the rows themselves, and what they replace. */
export function warningsOnRows(
  t: Catalogue,
  book: RateBook,
  rows: RowsByTable,
  month: Month,
  thisMonth: Month,
): string[] {
  const isEarly = (rows["fuel-prices"] ?? rows["unit-prices"]) && monthOf(windowOf(month).last) >= thisMonth;
  return [
    ...rowWarnings(book, rows).map((warning) => wordRowWarning(t, warning)),
    ...(isEarly ? [setMonthText[t.language].windowOpen(month)] : []),
    ...replacements(t, book, rows),
  ];
}

function likelyText(t: Catalogue, likely: Likely): string {
  const { likely: texts } = setMonthText[t.language];
  if (likely.cause === "mistyped-figure") return texts.figure(likely.id === "average" ? "avg" : likely.id);
  if (likely.cause === "other-price") return texts[likely.which];
  if (likely.cause !== "mistyped-prices") return texts[likely.cause];
  const meant = Object.entries(likely.meant ?? {}).map(([fuel, yen]) => `${fuel}=${yen}`);
  return meant.length > 0 ? texts.meant(meant.join(" ")) : texts.prices;
}

function figureText(t: Catalogue, id: Checked["id"], figure: number): string {
  return id === "price" ? t.signed(figure) : t.whole(figure);
}

/** A unit price is often entered without import prices, so there is no warning where it cannot be checked. */
export function warningsOnCheck(
  t: Catalogue,
  { checked, likely }: EntryCheck,
  doubts: Row<"doubts">[],
  hasPrices: boolean,
): string[] {
  const texts = setMonthText[t.language];
  const found = checked.flatMap((each) => {
    const { id, ours, outcome } = each;
    if (ours instanceof Refusal)
      return id === "price" ? [] : texts.unchecked(checkedWord(each), inWords(ours).phrase(t));
    return outcome === "differs"
      ? texts.differs(checkedWord(each), figureText(t, id, ours), hasPrices && id !== "bill")
      : [];
  });
  const doubted = doubts
    .filter(({ figures }) => figures)
    .map(({ table, area, month }) => texts.doubted(table, area, month));
  return [...found, ...(likely ? [likelyText(t, likely)] : []), ...doubted];
}
