import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PageText } from "./text.js";

interface Props {
  text: PageText;
  line: string;
  onAsk: (line: string) => void;
}

export function CommandBox({ text, line, onAsk }: Props): JSX.Element {
  // A draft lasts until the question changes some other way.
  const [draft, setDraft] = useState<{ over: string; value: string }>();
  const value = draft?.over === line ? draft.value : line;
  const ask = (asked: string): void => {
    setDraft(undefined);
    onAsk(asked.trim() || "/bill help");
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    ask(value);
  };
  return (
    <form class="command" onSubmit={submit}>
      <label for="command">{text.commandLabel}</label>
      <button type="button" class="link" onClick={() => ask("")}>
        {text.examples}
      </button>
      <input
        id="command"
        type="text"
        value={value}
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => setDraft({ over: line, value: event.currentTarget.value })}
      />
      <button type="submit" class="primary">
        {text.ask}
      </button>
    </form>
  );
}
