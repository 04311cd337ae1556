import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { catalogues, type Language } from "../../core/text/catalogue.js";
import { linkFor } from "./address.js";
import { BlockView } from "./blocks.js";
import type { Outcome } from "./inquiry.js";
import { pageText } from "./text.js";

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
  const view = reply?.view;
  const kind = reply?.question?.kind;
  // The same live region stays in place, so that a screen reader announces each new headline.
  return (
    <section
      class={`answer tone-${view?.tone ?? "refused"} kind-${kind ?? "none"}`}
      aria-label={text.answer}
      lang={view?.language}
    >
      <div class="headline" role="status">
        <h2>{view?.figure ?? text.checkFields}</h2>
        {view?.qualifier && <p class="qualifier">{view.qualifier}</p>}
        {view?.subject && <p class="subject">{view.subject}</p>}
      </div>
      {view?.cautions.map((caution) => (
        <p key={caution} class="caution">
          {caution}
        </p>
      ))}
      {view?.blocks.map((block, index) => (
        <BlockView key={`${block.type} ${index}`} block={block} language={view.language} onAsk={onAsk} />
      ))}
      {view?.notes.map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
      {reply && (reply.words || reply.view.followUps.length > 0) && (
        <div class="actions">
          {reply.view.followUps.map(({ id, label, words }) => (
            <button
              key={id}
              type="button"
              onClick={() => onAsk(`${catalogues[language].commands[reply.command]} ${words}`)}
            >
              {label}
            </button>
          ))}
          {kind === "notice" && (
            <button type="button" onClick={() => window.print()}>
              {text.print}
            </button>
          )}
          {wholeLine && <CopyLink link={linkFor(wholeLine, language)} language={language} />}
        </div>
      )}
    </section>
  );
}
