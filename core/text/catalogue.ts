import { cached } from "../domain/cached.js";
import { en } from "./en/index.js";
import { ja } from "./ja/index.js";
import type { CommandNames } from "./wording.js";

export const LANGUAGES = ["en", "ja"] as const;
export type Language = (typeof LANGUAGES)[number];

/** The English catalogue sets the shape, and the compiler holds the Japanese one to it. */
export type Catalogue = typeof en;

/** Something to say, before the language is known. */
export type Phrase = (t: Catalogue) => string;

export const catalogues: Record<Language, Catalogue> = { en, ja };

export type { CommandNames };

const renamed = new WeakMap<CommandNames, Record<Language, Catalogue>>();

/** A catalogue whose examples use the deployment's own command names. */
export function catalogueFor(language: Language, commands?: CommandNames): Catalogue {
  if (!commands) return catalogues[language];
  return cached(renamed, commands, () => ({ en: { ...en, commands }, ja: { ...ja, commands } }))[language];
}
