import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Bars, View } from "../../../core/answer/view.js";
import type { OutputFormat } from "../../../core/audit/output.js";
import type { AuditSummary } from "../../../core/audit/summary.js";
import { auditText } from "../../../core/audit/text.js";
import { publish } from "../../../core/book/rates-json.js";
import { catalogues } from "../../../core/text/catalogue.js";
import type { Language } from "../../../core/text/language.js";
import { Select } from "../controls.js";
import { FormCard } from "../form-card.js";
import { noticeView, ViewPanel } from "../view-panel.js";
import { AuditChoices, type Choices } from "./audit-choices.js";
import { download } from "./download.js";
import type { FileProps } from "./file-props.js";
import type { Outcomes } from "./jobs.js";
import { runJob } from "./run-job.js";
import { fileText } from "./text.js";

const CHARTED_CAUSES = 10;

function withChart({ result, view }: AuditSummary, language: Language): View {
  const t = catalogues[language];
  const title = fileText[language].causes;
  const causes = result.causes.slice(0, CHARTED_CAUSES);
  const bars = causes.map(({ description, rows, result: kind }) => ({
    label: description,
    value: rows,
    text: t.whole(rows),
    estimated: kind !== "differs",
  }));
  const facts = causes.map(({ description, rows, yen, result: kind }) => {
    const label = auditText[t.language].results[kind];
    return {
      label: description,
      value: t.whole(rows),
      detail: kind === "unpriced" ? label : `${label} · ${t.yen(t.signedWhole(Number(yen)))}`,
    };
  });
  const chart: Bars = { type: "bars", title, bars, digest: { type: "facts", title, facts } };
  return {
    ...view,
    blocks: [...view.blocks.slice(0, 1), ...(bars.length > 0 ? [chart] : []), ...view.blocks.slice(1)],
  };
}

export function AuditView({ file, heading, rates, language }: FileProps): JSX.Element {
  const text = fileText[language];
  const [choices, setChoices] = useState<Choices>({ columns: {}, words: "" });
  const [headings, setHeadings] = useState<string[]>([]);
  const { words } = choices;
  const columns = Object.entries(choices.columns)
    .map((pair) => pair.join("="))
    .join();
  const [format, setFormat] = useState<OutputFormat>(/\.xlsx$/i.test(file.name) ? "xlsx" : "csv");
  const [state, setState] = useState<number | Outcomes["audit"]>(0);
  useEffect(() => {
    const stop = new AbortController();
    const finish = (outcome: Outcomes["audit"]): void => {
      setState(outcome);
      if (outcome.headings.length > 0) setHeadings(outcome.headings);
    };
    setState(0);
    runJob(
      { kind: "audit", file, columns, words, format, rates: publish(rates), language },
      { onProgress: setState, signal: stop.signal },
    ).then(finish, (error: Error) => finish({ refusal: text.failed(error.message), headings: [] }));
    return () => stop.abort();
  }, [columns, words, format, rates.book, language]);

  const done = typeof state === "object" && "checked" in state ? state : undefined;
  const refusal = typeof state === "object" && "refusal" in state ? state.refusal : undefined;
  const waiting = refusal
    ? { ...noticeView(language, text.cannotUse, refusal), notes: [text.notMeter] }
    : noticeView(language, text.checking);
  const view = done ? withChart(done, language) : waiting;
  return (
    <>
      {" "}
      <FormCard kind="audit" language={language} figure={view.figure} heading={heading}>
        <AuditChoices
          language={language}
          headings={headings}
          needsColumns={refusal !== undefined}
          choices={choices}
          onChange={setChoices}
        />
        <Select
          id="format"
          label={text.format}
          value={format}
          options={[
            ["csv", "CSV"],
            ["xlsx", text.xlsx],
          ]}
          onChange={(chosen) => setFormat(chosen as OutputFormat)}
        />
      </FormCard>
      <ViewPanel
        view={view}
        kind="audit"
        language={language}
        lead={
          <>
            {typeof state === "number" && <progress value={state} aria-label={text.checking} />}
            {done && (
              <div class="actions">
                <button
                  type="button"
                  class="primary"
                  onClick={() => download(done.checked, `${file.name.replace(/\.\w+$/, "")}-checked.${format}`)}
                >
                  {text.downloadChecked}
                </button>
              </div>
            )}
          </>
        }
      />
    </>
  );
}
