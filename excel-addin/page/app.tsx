import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { versionOf } from "../../core/book/book.js";
import type { Form } from "../../core/parse/fields/form-fields.js";
import type { LoadedRates, RateSource } from "../rates.js";
import { fragmentFor, readAddress } from "./address.js";
import { AnswerPanel } from "./answer.js";
import { CommandBox } from "./command-box.js";
import { CommonQuestions } from "./common-questions.js";
import { FileCard } from "./files/file-card.js";
import type { Files } from "./files/file-props.js";
import { OpenFile } from "./files/open-file.js";
import type { Host } from "./host.js";
import { firstInquiry, outcomeOf, withButton, withCommand, withFields } from "./inquiry.js";
import { askedLanguage, languageFor, rememberLanguage } from "./language.js";
import { QuestionForm } from "./question-form.js";
import { startText } from "./start-text.js";
import { pageText } from "./text.js";
import { useRates } from "./use-rates.js";

interface Props {
  source: RateSource;
  firstRates: LoadedRates;
  host?: Host;
}

export function App({ source, firstRates, host }: Props): JSX.Element {
  const { rates, refresh, isRefreshing, failure } = useRates(source, firstRates, host);
  const [chosenLanguage, setLanguage] = useState(askedLanguage);
  const language = chosenLanguage ?? languageFor(host?.locale ?? navigator.language, rates.language);
  const [inquiry, setInquiry] = useState(() => firstInquiry(rates, readAddress().line, language));
  const [files, setFiles] = useState<Files>();
  const text = pageText[language];
  const outcome = outcomeOf(inquiry, rates, language);
  const ask = (line: string, isTyped: boolean, wordsIn = language): void => {
    setFiles(undefined);
    setInquiry((last) => ({ ...withCommand(last, line, rates, wordsIn), isTyped }));
  };
  const onChange = (change: Partial<Form>): void => setInquiry((last) => withFields(last, change, rates));
  const formProps = { rates, language, form: inquiry.form, onChange };

  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.title = startText[language].title;
    // office.js removes this from the task pane, which has no address bar anyway.
    history.replaceState?.(null, "", fragmentFor(outcome.wholeLine, language));
  }, [outcome.wholeLine, language]);

  useEffect(() => {
    const follow = (): void => {
      const address = readAddress();
      if (address.language) setLanguage(address.language);
      if (address.line !== undefined) ask(address.line, false, address.language);
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [rates, language]);

  // A long answer's buttons lie far below its figure.
  useEffect(() => {
    if (inquiry.command !== undefined) document.querySelector(".headline")?.scrollIntoView({ block: "nearest" });
  }, [inquiry]);

  const switchLanguage = (): void => {
    const other = language === "ja" ? "en" : "ja";
    setLanguage(other);
    rememberLanguage(other);
    // A command in Japanese would keep its answer in Japanese.
    if (inquiry.command !== undefined && outcome.wholeLine && !files) ask(outcome.wholeLine, false, other);
  };

  return (
    <>
      <header>
        <h1>
          nencho <span lang="ja">燃調</span>
        </h1>
        <p>{text.tagline}</p>
        <button type="button" lang={language === "ja" ? "en" : "ja"} onClick={switchLanguage}>
          {text.otherLanguage}
        </button>
      </header>
      {rates.origin !== "server" && (
        <p class="caution offline" role="alert">
          {text.offline[rates.origin]}
        </p>
      )}
      <main>
        <CommandBox text={text} line={files ? "" : outcome.line} onAsk={ask} />
        {files ? (
          <OpenFile files={files} {...formProps} onClose={() => setFiles(undefined)} />
        ) : (
          <>
            <QuestionForm
              errors={outcome.errors}
              reply={outcome.reply}
              asked={inquiry.command === undefined ? undefined : inquiry}
              {...formProps}
            />
            <AnswerPanel
              outcome={outcome}
              language={language}
              onAsk={(line) => setInquiry(withButton(inquiry, line, outcome, rates, language))}
            />
          </>
        )}
        {host && <host.Tools question={files ? undefined : outcome.reply?.question} language={language} />}
        {!files && <CommonQuestions {...formProps} onAsk={(line) => ask(line, false)} />}
        <FileCard rates={rates} language={language} onFiles={setFiles} />
      </main>
      <footer>
        <span role="status">
          {isRefreshing ? startText[language].loading : `${text.version} ${versionOf(rates.book)}`}
          {failure && ` ${text.notRecalculated(failure)}`}
        </span>
        <button type="button" onClick={() => void refresh()}>
          {text.refresh}
        </button>
      </footer>
    </>
  );
}
