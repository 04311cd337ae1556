import { askedLanguage, languageFor } from "./language.js";
import { startText } from "./start-text.js";

// This small script runs before the first paint. The HTML comes in the deployment's language, which may not be the reader's.
const root = document.documentElement;
const language = askedLanguage() ?? languageFor(navigator.language, root.lang === "ja" ? "ja" : "en");
const { title, loading } = startText[language];
root.lang = language;
document.title = title;
document.addEventListener("readystatechange", () => document.querySelector(".loading")?.replaceChildren(loading), {
  once: true,
});
