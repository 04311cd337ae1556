import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { catalogues } from "../../core/text/catalogue.js";
import type { Language } from "../../core/text/language.js";
import { linkFor } from "./address.js";
import type { Outcome } from "./inquiry.js";
import { pageText } from "./text.js";
import { noticeView, ViewPanel } from "./view-panel.js";

interface Props {
  outcome: Outcome;
  language: Language;
  onAsk: (line: string) => void;
}

function CopyLink({ link, language }: { link: string; language: Language }): JSX.Element {
  const [copy, setCopy] = useState<{ link: string; worked: boolean }>();
  const text = pageText[language];
  const copyIt = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setCopy({ link, worked: true });
    } catch {
      // There is no clipboard over plain HTTP or in some frames, so the link is shown to copy by hand.
      setCopy({ link, worked: false });
    }
  };
  return (
    <>
      <button type="button" onClick={() => void copyIt()}>
        {text.copyLink}
      </button>
      <span class="copied" role="status">
        {copy?.link === link && (copy.worked ? text.copied : link)}
      </span>
    </>
  );
}

export function AnswerPanel({ outcome: { reply, wholeLine }, language, onAsk }: Props): JSX.Element {
  const text = pageText[language];
  if (!reply) return <ViewPanel view={noticeView(language, text.checkFields, "")} language={language} />;
  const { view, command, question } = reply;
  // The old month is offered as a command for the terminal, and here as a button.
  const offersOldMonth = view.followUps.some(({ id }) => id === "old-month");
  const blocks = offersOldMonth ? view.blocks.filter(({ type }) => type !== "commands") : view.blocks;
  return (
    <ViewPanel view={{ ...view, blocks }} kind={question?.kind} language={language} onAsk={onAsk}>
      {(reply.words || offersOldMonth) && (
        <div class="actions">
          {view.followUps.map(({ id, label, words }) => (
            <button key={id} type="button" onClick={() => onAsk(`${catalogues[language].commands[command]} ${words}`)}>
              {label}
            </button>
          ))}
          {question?.kind === "notice" && (
            <button type="button" onClick={() => window.print()}>
              {text.print}
            </button>
          )}
          {wholeLine && <CopyLink link={linkFor(wholeLine, language)} language={language} />}
        </div>
      )}
    </ViewPanel>
  );
}
