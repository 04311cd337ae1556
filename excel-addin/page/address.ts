import { LANGUAGES, type Language } from "../../core/text/language.js";

// The question is in the fragment, which browsers do not send to the server. Links that people sent must keep working.

export interface Address {
  line?: string;
  language?: Language;
}

export function readAddress(): Address {
  const fields = new URLSearchParams(location.hash.slice(1));
  return { line: fields.get("q") ?? undefined, language: LANGUAGES.find((known) => known === fields.get("lang")) };
}

export function fragmentFor(line: string | undefined, language: Language): string {
  return `#${new URLSearchParams({ ...(line && { q: line }), lang: language }).toString().replaceAll("%2F", "/")}`;
}

/** To the plain page, also from the task pane. */
export function linkFor(line: string, language: Language): string {
  return new URL(`./${fragmentFor(line, language)}`, location.href).href;
}
