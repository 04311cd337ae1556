import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

export interface Choice {
  value: string;
  label: string;
  detail?: string;
  /** Further names that a search finds it by. */
  keywords?: readonly string[];
}

interface Props {
  id: string;
  choices: readonly Choice[];
  value: string;
  text: { search: string; noMatch: string };
  errorId?: string;
  onChange: (value: string) => void;
}

/** Without width, case, spaces or dots, and with hiragana as katakana, so that a search works before the IME converts. */
function folded(text: string): string {
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s・.。-]/g, "");
  return plain.replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));
}

function fits({ value, label, detail, keywords = [] }: Choice, search: string): boolean {
  const names = folded([value, label, detail, ...keywords].join("|"));
  return search.split(/\s+/).every((word) => names.includes(folded(word)));
}

/** A combobox, since a native list cannot search by alias or show a second line. */
export function SearchList({ id, choices, value, text, errorId, onChange }: Props): JSX.Element {
  // Undefined while the list is closed.
  const [search, setSearch] = useState<string>();
  const [active, setActive] = useState(0);
  const isOpen = search !== undefined;
  const found = isOpen ? choices.filter((choice) => fits(choice, search)) : [];
  const activeId = found[active] && `${id}-option-${active}`;
  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: "nearest" });
  }, [activeId]);

  const open = (): void => {
    setSearch("");
    setActive(
      Math.max(
        0,
        choices.findIndex((choice) => choice.value === value),
      ),
    );
  };
  const choose = (choice: Choice | undefined): void => {
    setSearch(undefined);
    if (choice) onChange(choice.value);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && isOpen) setActive((active + step + found.length) % (found.length || 1));
    else if (step) open();
    else if (event.key === "Enter" && isOpen) choose(found[active]);
    else if (event.key === "Escape") choose(undefined);
    else return;
    event.preventDefault();
  };
  return (
    <div class="search-list">
      <input
        id={id}
        type="text"
        role="combobox"
        value={search ?? choices.find((choice) => choice.value === value)?.label ?? value}
        placeholder={text.search}
        autocomplete="off"
        aria-autocomplete="list"
        aria-expanded={found.length > 0}
        aria-controls={`${id}-options`}
        aria-activedescendant={activeId}
        aria-invalid={errorId !== undefined}
        aria-describedby={errorId}
        onFocus={(event) => event.currentTarget.select()}
        onClick={() => isOpen || open()}
        onBlur={() => choose(undefined)}
        onKeyDown={onKeyDown}
        onInput={(event) => {
          setSearch(event.currentTarget.value);
          setActive(0);
        }}
      />
      {/* A press in the list must not take the focus, which would close it first. */}
      <ul
        id={`${id}-options`}
        role="listbox"
        aria-label={text.search}
        hidden={found.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {found.map((choice, index) => (
          <li
            key={choice.value}
            id={`${id}-option-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => choose(choice)}
          >
            {choice.label}
            {choice.detail && <small>{choice.detail}</small>}
          </li>
        ))}
      </ul>
      <p role="status">{isOpen && found.length === 0 && text.noMatch}</p>
    </div>
  );
}
