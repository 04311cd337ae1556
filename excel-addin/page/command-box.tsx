import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { PageText } from "./text.js";

interface Props {
  text: PageText;
  line: string;
  onAsk: (line: string, isTyped: boolean) => void;
}

// Safari ends an IME's composition before it reports the Enter that ended it, with this code.
const IME_KEY_CODE = 229;

/** It takes several lines, so that a slip can be pasted. */
export function CommandBox({ text, line, onAsk }: Props): JSX.Element {
  // A draft lasts until the question changes some other way.
  const [draft, setDraft] = useState<{ over: string; value: string }>();
  const value = draft?.over === line ? draft.value : line;
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const fitToText = (): void => {
      if (!box.current) return;
      box.current.style.height = "auto";
      box.current.style.height = `${box.current.scrollHeight + 2}px`;
    };
    fitToText();
    addEventListener("resize", fitToText);
    return () => removeEventListener("resize", fitToText);
  }, [value]);
  const ask = (asked: string): void => {
    setDraft(undefined);
    onAsk(asked.trim() || "/bill help", asked.trim() !== "");
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    ask(box.current?.value ?? value);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const isConverting = event.isComposing || event.keyCode === IME_KEY_CODE;
    if (event.key === "Enter" && !event.shiftKey && !isConverting) submit(event);
  };
  return (
    <form class="command" onSubmit={submit}>
      <label for="command">{text.commandLabel}</label>
      <button type="button" class="link" onClick={() => ask("")}>
        {text.examples}
      </button>
      <textarea
        id="command"
        ref={box}
        rows={1}
        value={value}
        placeholder={text.commandHint}
        autocomplete="off"
        spellcheck={false}
        enterkeyhint="go"
        onInput={(event) => setDraft({ over: line, value: event.currentTarget.value })}
        onKeyDown={onKeyDown}
      />
      <button type="submit" class="primary">
        {text.ask}
      </button>
    </form>
  );
}
