import type { FunctionComponent, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { publish } from "../../../core/book/rates-json.js";
import { ViewPanel } from "../view-panel.js";
import type { FileProps, Files } from "./file-props.js";
import { Notice } from "./notice.js";
import { runJob } from "./run-job.js";
import { fileText } from "./text.js";

type Props = Omit<FileProps, "heading" | "file"> & { files: Files; onClose: () => void };
type Opened = { files: Files; View: FunctionComponent<FileProps> };

/** A larger file is taken for a list of bills, so that it is not read once more for nothing. */
const LARGEST_PRICE_SHEET = 2 * 1024 * 1024;

async function tableViewFor(file: File, rates: Props["rates"], signal: AbortSignal): Promise<Opened["View"]> {
  const job = { kind: "price-sheet", file, rates: publish(rates), language: rates.language } as const;
  const preview = file.size <= LARGEST_PRICE_SHEET && (await runJob(job, { signal }));
  if (!preview) return (await import("./audit-view.js")).AuditView;
  return ({ heading, language }) => (
    <>
      <div class="question">{heading}</div>
      <ViewPanel view={preview[language]} language={language} />
    </>
  );
}

/** The files' layout decides what they are. The code for each kind is fetched when one is first opened. */
async function viewFor(files: Files, rates: Props["rates"], signal: AbortSignal): Promise<Opened["View"]> {
  const first = await runJob(
    { kind: "meter", files, column: "", rates: publish(rates), language: rates.language },
    { signal },
  );
  if (!first) return tableViewFor(files[0], rates, signal);
  const { MeterFiles } = await import("./meter-files.js");
  return (props) => <MeterFiles files={files} first={first} {...props} />;
}

function failing({ message }: Error): Opened["View"] {
  return (props) => (
    <Notice {...props} figure={fileText[props.language].cannotUse} reason={fileText[props.language].failed(message)} />
  );
}

export function OpenFile({ files, onClose, ...props }: Props): JSX.Element {
  const [file] = files;
  const text = fileText[props.language];
  const [opened, setOpened] = useState<Opened>();
  useEffect(() => {
    const stop = new AbortController();
    void viewFor(files, props.rates, stop.signal)
      .catch(failing)
      .then((View) => stop.signal.aborted || setOpened({ files, View }));
    scrollTo(0, 0);
    return () => stop.abort();
  }, [files]);
  const heading = (
    <div class="file-name">
      <strong>{files.length > 1 ? text.andOthers(file.name, files.length - 1) : file.name}</strong>
      <button type="button" onClick={onClose}>
        {text.close}
      </button>
    </div>
  );
  if (opened?.files !== files) return <Notice {...props} heading={heading} figure={text.reading} />;
  return <opened.View {...props} file={file} heading={heading} />;
}
