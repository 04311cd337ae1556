import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Deployment, publish } from "../../../core/book/rates-json.js";
import type { Language } from "../../../core/text/language.js";
import { download } from "./download.js";
import type { WorkbookKind } from "./jobs.js";
import { runJob } from "./run-job.js";
import { fileText } from "./text.js";

const FILE_NAMES: Record<WorkbookKind, string> = {
  workbook: "nencho.xlsx",
  template: "price-sheet-template.xlsx",
  plans: "price-sheet.xlsx",
};

interface Props {
  kind: WorkbookKind;
  rates: Deployment;
  language: Language;
}

export function WorkbookButton({ kind, rates, language }: Props): JSX.Element {
  const [state, setState] = useState<"busy" | Error>();
  const text = fileText[language];
  const build = async (): Promise<void> => {
    if (state === "busy") return;
    setState("busy");
    try {
      download(await runJob({ kind, rates: publish(rates), language }), FILE_NAMES[kind]);
      setState(undefined);
    } catch (error) {
      setState(error as Error);
    }
  };
  return (
    <div>
      <button type="button" class="link" onClick={() => void build()}>
        {text.downloads[kind]}
      </button>
      <p class={state instanceof Error ? "error" : "note"} role="status">
        {state instanceof Error
          ? text.failed(state.message)
          : state
            ? text.buildingWorkbook
            : text.aboutDownloads[kind]}
      </p>
    </div>
  );
}
