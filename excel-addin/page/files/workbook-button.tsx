import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { publish, type Deployment } from "../../../core/book/rates-json.js";
import type { Language } from "../../../core/text/language.js";
import { download } from "./download.js";
import { runJob } from "./run-job.js";
import { fileText } from "./text.js";

export function WorkbookButton({ rates, language }: { rates: Deployment; language: Language }): JSX.Element {
  const [state, setState] = useState<"busy" | Error>();
  const text = fileText[language];
  const build = async (): Promise<void> => {
    if (state === "busy") return;
    setState("busy");
    try {
      download(await runJob({ kind: "workbook", rates: publish(rates), language }), "nencho.xlsx");
      setState(undefined);
    } catch (error) {
      setState(error as Error);
    }
  };
  return (
    <div>
      <button type="button" class="link" onClick={() => void build()}>
        {text.workbook}
      </button>
      <p class={state instanceof Error ? "error" : "note"} role="status">
        {state instanceof Error ? text.failed(state.message) : state ? text.buildingWorkbook : text.aboutWorkbook}
      </p>
    </div>
  );
}
