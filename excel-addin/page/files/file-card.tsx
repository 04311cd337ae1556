import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Deployment } from "../../../core/book/rates-json.js";
import type { Language } from "../../../core/text/language.js";
import type { Files } from "./file-props.js";
import { fileText } from "./text.js";
import { WorkbookButton } from "./workbook-button.js";

interface Props {
  rates: Deployment;
  language: Language;
  onFiles: (files: Files) => void;
}

function handOn(list: Iterable<File>, onFiles: Props["onFiles"]): void {
  const [first, ...rest] = list;
  if (first) onFiles([first, ...rest]);
}

/** A file may be dropped anywhere, since one that missed would replace the page. True while one is held over it. */
function useDrop(onFiles: Props["onFiles"]): boolean {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setIsOver(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      if (event.type === "drop") handOn(event.dataTransfer.files, onFiles);
    };
    const types = ["dragover", "dragleave", "drop"] as const;
    for (const type of types) addEventListener(type, onDrag);
    return () => types.forEach((type) => removeEventListener(type, onDrag));
  }, [onFiles]);
  return isOver;
}

export function FileCard({ rates, language, onFiles }: Props): JSX.Element {
  const text = fileText[language];
  const isOver = useDrop(onFiles);
  const take = (input: HTMLInputElement): void => {
    handOn(input.files ?? [], onFiles);
    // So that the same file can be chosen again once it is mended.
    input.value = "";
  };
  return (
    <section class="files" aria-label={text.files}>
      <label class={isOver ? "drop over" : "drop"}>
        <input type="file" multiple onChange={(event) => take(event.currentTarget)} />
        <strong>{text.choose}</strong>
        <span>{text.aboutMeter}</span>
        <span>{text.aboutAudit}</span>
        <span>{text.aboutPriceSheet}</span>
        <small>{text.staysHere}</small>
      </label>
      {(["workbook", "template", "plans"] as const).map((kind) => (
        <WorkbookButton key={kind} kind={kind} rates={rates} language={language} />
      ))}
    </section>
  );
}
