import { cached } from "../domain/cached.js";
import { Refusal, type RefusalCode } from "../domain/refusal.js";
import { isNotYetKnown } from "../fuel/outlook/not-yet-known.js";
import { lacksPrices } from "../parse/problems.js";
import { catalogues } from "../text/catalogue.js";
import { withAdminLine } from "../text/for-admins.js";
import { givenPricesText } from "../text/given-prices.js";
import type { Language } from "../text/language.js";
import { outlookText } from "../text/outlook.js";
import { inWords } from "../text/refusal.js";
import { type Cell, type CellContext, languageFor } from "./cells.js";
import { oldRatesSign } from "./status.js";

/** Excel on the web takes 5 MB for a result, which messages on every row would soon fill. */
export const WORDED_ERRORS = 100;

// A function may not return #NAME? or #REF!.
const RETURNABLE: readonly unknown[] = ["#N/A", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!"];

function isReturnableError(cell: Cell): cell is object {
  return typeof cell === "object" && cell !== null && "code" in cell && RETURNABLE.includes(cell.code);
}

function wordedError(sheet: CellContext, refusal: Refusal, language: Language): object {
  const t = catalogues[language];
  const sign = refusal.code === "not-on-record" ? oldRatesSign(sheet, t) : "";
  const offer = lacksPrices(refusal.problem) ? givenPricesText[language].offer : "";
  const outlook = isNotYetKnown(sheet.book, refusal.problem) ? outlookText[language].inCells : "";
  const reason = t.sentences([sign, inWords(refusal).phrase(t), outlook, offer]);
  return sheet.toError(refusal.code, withAdminLine(t, reason, refusal.problem));
}

type Worded = Partial<Record<Language, object>>;

/**
 * Turns the refusals of one call into cells' errors. An error among the arguments is passed on, as Excel's own functions
 * do, so that IFNA works. A refusal is worded once however many rows share it.
 */
export function errorMaker(sheet: CellContext): (error: unknown, cells: readonly Cell[]) => object {
  const worded = new WeakMap<Refusal, Worded>();
  const bare: Partial<Record<RefusalCode, object>> = {};
  let count = 0;
  return (error, cells) => {
    if (!(error instanceof Refusal)) throw error;
    const given = cells.find(isReturnableError);
    if (given) return given;
    sheet.onRefusal?.(error.code);
    if (++count > WORDED_ERRORS) return (bare[error.code] ??= sheet.toError(error.code, ""));
    const language = languageFor(sheet, cells);
    return (cached(worded, error, (): Worded => ({}))[language] ??= wordedError(sheet, error, language));
  };
}
