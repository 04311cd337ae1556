import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Question } from "../../core/parse/question/question.js";
import { formulaFor } from "../../core/sheet/formula.js";
import type { Language } from "../../core/text/language.js";
import { FUNCTIONS, signatureOf } from "../functions/table.js";
import { OpenInBrowser } from "./open-in-browser.js";
import { addReconcileSheet } from "./reconcile-sheet.js";
import { paneText } from "./text.js";
import { functionPrefix, insertFormula } from "./workbook.js";

interface Report {
  message: string;
  /** A formula that is waiting for the user's consent to replace a filled cell. */
  pending?: { formula: string; address: string };
}

export function ExcelTools({ question, language }: { question?: Question; language: Language }): JSX.Element {
  const [report, setReport] = useState<Report>();
  const text = paneText[language];
  const prefix = functionPrefix();
  const formula = question && formulaFor(question, prefix);
  const show = (work: Promise<Report>): void => {
    setReport({ message: text.waiting });
    work.then(setReport, (error: Error) => setReport({ message: text.excelFailed(error.message) }));
  };
  const insert = (chosen: string, agreedAddress?: string): void =>
    show(
      insertFormula(chosen, agreedAddress).then(({ address, outcome }) => ({
        message: text[outcome](address),
        pending: outcome === "filled" ? { formula: chosen, address } : undefined,
      })),
    );
  const addSheet = (): void =>
    show(addReconcileSheet(language, prefix).then((name) => ({ message: text.addedSheet(name) })));
  const pending = report?.pending;
  return (
    <section class="excel" aria-labelledby="excel-title">
      <h2 id="excel-title">{text.inExcel}</h2>
      {formula && <code>{formula}</code>}
      <div class="actions">
        {formula && (
          <button type="button" class="primary" onClick={() => insert(formula)}>
            {text.insert}
          </button>
        )}
        <button type="button" onClick={addSheet}>
          {text.addSheet}
        </button>
      </div>
      <div class={pending ? "report caution" : "report"} role="status">
        {report?.message}
        {pending && (
          <div class="actions">
            <button type="button" onClick={() => insert(pending.formula, pending.address)}>
              {text.replace}
            </button>
            <button type="button" onClick={() => setReport(undefined)}>
              {text.keep}
            </button>
          </div>
        )}
      </div>
      <details>
        <summary>{text.functions}</summary>
        <ul>
          {FUNCTIONS.map((entry) => (
            <li key={entry.name}>
              <strong>{signatureOf(entry, language)}</strong>
              <span>{entry.description[language]}</span>
              <code>{`=${prefix}${entry.name}(${entry.example})`}</code>
            </li>
          ))}
        </ul>
      </details>
      {Office.context.platform === Office.PlatformType.Mac && <OpenInBrowser language={language} />}
    </section>
  );
}
