import { type Language, LANGUAGES } from "../../core/text/language.js";
import { readAddress } from "./address.js";

const SAVED_KEY = "nencho.language";

function rememberedLanguage(): Language | undefined {
  try {
    const saved = localStorage.getItem(SAVED_KEY);
    return LANGUAGES.find((known) => known === saved);
  } catch {
    return undefined;
  }
}

/** A link's own language comes before the one that was chosen last. */
export function askedLanguage(): Language | undefined {
  return readAddress().language ?? rememberedLanguage();
}

export function rememberLanguage(language: Language): void {
  try {
    localStorage.setItem(SAVED_KEY, language);
  } catch {
    // Browsers deny storage to some framed pages. The choice holds until the page closes.
  }
}

/** Many Japanese offices run English software, so an English locale does not overrule the deployment. */
export function languageFor(locale: string, deployment: Language): Language {
  return /^ja\b/i.test(locale) ? "ja" : deployment;
}
