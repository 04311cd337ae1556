import type { JSX } from "preact";
import { noticeView, ViewPanel } from "../view-panel.js";
import type { FileProps } from "./file-props.js";
type Props = Pick<FileProps, "heading" | "language"> & { figure: string; reason?: string };

/** What stands in place of an answer while a file is being read, or where it is refused. */
export function Notice({ heading, language, figure, reason }: Props): JSX.Element {
  return (
    <>
      <div class="question">{heading}</div>
      <ViewPanel view={noticeView(language, figure, reason)} language={language} />
    </>
  );
}
