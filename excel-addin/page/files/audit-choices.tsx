import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ColumnName } from "../../../core/audit/aliases.js";
import type { Language } from "../../../core/text/language.js";
import { Select, TextField } from "../controls.js";

const en = {
  words: "For rows that do not say",
  wordsHint: "30A tokyo no-debit",
  checkAgain: "Check again",
  chooseColumns: "Choose the columns",
  found: "As the file says",
  columns: {
    total: "Billed total",
    kwh: "Use (kWh)",
    month: "Billing month",
    contract: "Contract",
    area: "Area",
    plan: "Plan",
    debit: "Way of paying",
  } satisfies Partial<Record<ColumnName, string>>,
};

const ja: typeof en = {
  words: "共通の条件（指定のない行に適用）",
  wordsHint: "30A 東京 口座振替なし",
  checkAgain: "再照合",
  chooseColumns: "列を選ぶ",
  found: "自動で判定",
  columns: {
    total: "請求金額",
    kwh: "使用量（kWh）",
    month: "請求月",
    contract: "契約",
    area: "エリア",
    plan: "プラン",
    debit: "支払方法",
  },
};

const choicesText: Record<Language, typeof en> = { en, ja };

export interface Choices {
  /** The file's heading for each column that the user chose. */
  columns: Record<string, string>;
  words: string;
}

interface Props {
  language: Language;
  headings: readonly string[];
  /** The lists are shown at once where the file could not be read without them. */
  needsColumns: boolean;
  choices: Choices;
  onChange: (choices: Choices) => void;
}

/** What the user can tell an audit that its file does not. */
export function AuditChoices({ language, headings, needsColumns, choices, onChange }: Props): JSX.Element {
  const text = choicesText[language];
  const [typed, setTyped] = useState(choices.words);
  const choose = (name: string, heading: string): void => {
    const others = Object.entries(choices.columns).filter(([other, taken]) => other !== name && taken !== heading);
    onChange({ ...choices, columns: Object.fromEntries(heading ? [...others, [name, heading]] : others) });
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    onChange({ ...choices, words: typed.trim() });
  };
  const options = [...new Set(headings)].map((heading): [string, string] => [heading, heading]);
  return (
    <>
      <TextField id="words" label={text.words} hint={text.wordsHint} value={typed} onInput={setTyped} />
      <button type="submit" onClick={submit}>
        {text.checkAgain}
      </button>
      {headings.length > 0 && (
        <details class="field-column" open={needsColumns || Object.keys(choices.columns).length > 0}>
          <summary>{text.chooseColumns}</summary>
          {Object.entries(text.columns).map(([name, label]) => (
            <Select
              key={name}
              id={`column-${name}`}
              label={label}
              value={choices.columns[name] ?? ""}
              options={[["", text.found], ...options]}
              onChange={(heading) => choose(name, heading)}
            />
          ))}
        </details>
      )}
    </>
  );
}
