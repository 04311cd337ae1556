import type { Fact } from "../../core/answer/view.js";
import { runsOf } from "../../core/domain/calendar/month.js";
import type { RowChange } from "../../core/import/row-changes.js";
import { catalogues } from "../../core/text/catalogue.js";
import type { Language } from "../../core/text/language.js";
import { updateText } from "./text.js";

/** Which months of imports an update adds and which it revises, with runs of months shortened. */
export function importsLines(language: Language, imports: readonly RowChange[]): Fact[] {
  const t = catalogues[language];
  const line = (label: string, changes: readonly RowChange[]): Fact[] => {
    const runs = runsOf(changes.map(({ key }) => key).sort());
    const value = t.list(
      runs.map(([first, last]) =>
        first === last ? t.month(first) : updateText[language].run(t.month(first), t.month(last)),
      ),
    );
    return changes.length > 0 ? [{ label, value }] : [];
  };
  return [
    ...line(
      updateText[language].newImports,
      imports.filter(({ before }) => !before),
    ),
    ...line(
      updateText[language].revisedImports,
      imports.filter(({ before }) => before),
    ),
  ];
}
