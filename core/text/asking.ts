import type { Language } from "./catalogue.js";
import { asking as en } from "./en/asking.js";
import { asking as ja } from "./ja/asking.js";

// No cell shows these, so they stay out of the catalogues and of the Excel functions' bundle.

export type AskingText = typeof en;

/** How a word was read, before the language is known. */
export type ReadingRemark = (t: AskingText) => string;

export const askingText: Record<Language, AskingText> = { en, ja };
