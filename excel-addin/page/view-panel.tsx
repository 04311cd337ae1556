import type { ComponentChildren, JSX } from "preact";
import { plainView } from "../../core/answer/answer.js";
import { reasonsTitle, type View } from "../../core/answer/view.js";
import { catalogues } from "../../core/text/catalogue.js";
import type { Language } from "../../core/text/language.js";
import { BlockView } from "./blocks.js";
import { Figure } from "./figure.js";
import { pageText } from "./text.js";

interface Props {
  view: View;
  language: Language;
  /** Of the question, for the style sheet. */
  kind?: string;
  onAsk?: (line: string) => void;
  /** Under the headline. */
  lead?: ComponentChildren;
  /** At the end. */
  children?: ComponentChildren;
}

/** What stands in place of an answer. With a reason, even an empty one, it is a refusal. */
export function noticeView(language: Language, figure: string, reason?: string): View {
  return plainView(catalogues[language], {
    figure,
    tone: reason === undefined ? "info" : "refused",
    subject: reason ?? "",
  });
}

export function ViewPanel({ view, language, kind = "none", onAsk = () => {}, lead, children }: Props): JSX.Element {
  // The same live region stays in place, so that a screen reader announces each new headline.
  return (
    <section
      class={`answer tone-${view.tone} kind-${kind}`}
      aria-label={pageText[language].answer}
      lang={view.language}
    >
      <div class="headline" role="status">
        <h2>
          <Figure text={view.figure} />
        </h2>
        {view.beside && <p class="beside">{view.beside}</p>}
        {view.qualifier && <p class="qualifier">{view.qualifier}</p>}
        {view.subject && <p class="subject">{view.subject}</p>}
      </div>
      {lead}
      {view.cautions.map((caution) => (
        <p key={caution} class="caution">
          {caution}
        </p>
      ))}
      {view.blocks.map((block, index) => (
        <BlockView key={`${block.type} ${index}`} block={block} language={view.language} onAsk={onAsk} />
      ))}
      {view.reasons.length > 0 && (
        <details class="reasons">
          <summary>{reasonsTitle(view)}</summary>
          {view.reasons.map((reason) => (
            <p key={reason} class="note">
              {reason}
            </p>
          ))}
        </details>
      )}
      {view.notes.map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
      {view.forAdmins && <p class="note for-admins">{view.forAdmins}</p>}
      {children}
    </section>
  );
}
