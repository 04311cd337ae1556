import type { FunctionComponent, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { publish } from "../../../core/book/rates-json.js";
import { noticeView, ViewPanel } from "../view-panel.js";
import type { FileProps } from "./file-props.js";
import { runJob } from "./run-job.js";
import { fileText } from "./text.js";

type Opened = { file: File; View: FunctionComponent<FileProps> };

function Notice({ heading, language, ...said }: FileProps & { figure: string; reason?: string }): JSX.Element {
  return (
    <>
      <div class="question">{heading}</div>
      <ViewPanel view={noticeView(language, said.figure, said.reason)} language={language} />
    </>
  );
}

function refusing(reasonIn: (language: FileProps["language"]) => string): Opened["View"] {
  return (props) => <Notice {...props} figure={fileText[props.language].cannotUse} reason={reasonIn(props.language)} />;
}

/** The file's layout decides what it is. The code for each kind is fetched when one is first opened. */
async function viewFor({ file, rates }: Omit<FileProps, "heading">, signal: AbortSignal): Promise<Opened["View"]> {
  const readings = await runJob({ kind: "meter", file, rates: publish(rates), language: rates.language }, { signal });
  if (!readings) return (await import("./audit-view.js")).AuditView;
  if ("refusal" in readings) return refusing((language) => readings.refusal[language]);
  const { MeterView } = await import("./meter-view.js");
  return (props) => <MeterView readings={readings} {...props} />;
}

export function OpenFile({ onClose, ...props }: Omit<FileProps, "heading"> & { onClose: () => void }): JSX.Element {
  const { file, language } = props;
  const text = fileText[language];
  const [opened, setOpened] = useState<Opened>();
  useEffect(() => {
    const stop = new AbortController();
    void viewFor(props, stop.signal)
      .catch((error: Error) => refusing((asked) => fileText[asked].failed(error.message)))
      .then((View) => stop.signal.aborted || setOpened({ file, View }));
    scrollTo(0, 0);
    return () => stop.abort();
  }, [file]);
  const heading = (
    <div class="file-name">
      <strong>{file.name}</strong>
      <button type="button" onClick={onClose}>
        {text.close}
      </button>
    </div>
  );
  if (opened?.file !== file) return <Notice {...props} heading={heading} figure={text.reading} />;
  return <opened.View {...props} heading={heading} />;
}
