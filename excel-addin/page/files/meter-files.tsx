import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { publish } from "../../../core/book/rates-json.js";
import { echo } from "../../../core/text/echo.js";
import { Select } from "../controls.js";
import type { FileProps } from "./file-props.js";
import type { MeterOutcome } from "./jobs.js";
import { MeterView } from "./meter-view.js";
import { Notice } from "./notice.js";
import { runJob } from "./run-job.js";
import { fileText } from "./text.js";
type Props = FileProps & { files: readonly File[]; first: MeterOutcome };

/** Meter files, which are read again whenever the user chooses another of their columns. */
export function MeterFiles({ files, first, ...props }: Props): JSX.Element {
  const { rates, language } = props;
  const text = fileText[language];
  const [column, setColumn] = useState("");
  const [read, setRead] = useState({ column, outcome: first });
  useEffect(() => {
    if (column === read.column) return;
    const stop = new AbortController();
    void runJob({ kind: "meter", files, column, rates: publish(rates), language }, { signal: stop.signal })
      .catch(({ message }: Error) => ({
        columns: [],
        refusal: { en: fileText.en.failed(message), ja: fileText.ja.failed(message) },
      }))
      .then((outcome = first) => setRead({ column, outcome }));
    return () => stop.abort();
  }, [column]);

  const { outcome } = read;
  const hasChoice = first.columns.length > ("refusal" in first ? 0 : 1);
  const options = first.columns.map((heading): [string, string] => [heading, echo(heading)]);
  const heading = (
    <>
      {props.heading}
      {hasChoice && (
        <Select
          id="column"
          label={text.useColumn}
          value={column}
          options={[["", "refusal" in first ? text.chooseColumn : text.foundColumn], ...options]}
          onChange={setColumn}
        />
      )}
    </>
  );
  if ("refusal" in outcome)
    return <Notice heading={heading} language={language} figure={text.cannotUse} reason={outcome.refusal[language]} />;
  return <MeterView {...props} heading={heading} readings={outcome.readings} />;
}
