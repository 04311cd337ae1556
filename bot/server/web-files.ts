import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { startText } from "../../excel-addin/page/start-text.js";
import type { Settings } from "../settings.js";
import { type Resource, resourceOf } from "./resource.js";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
};

/** The page starts in the deployment's language, and knows the default area even when it then fails to load the rates. */
function filledIn(html: string, { area, language }: Settings): string {
  const [built, own] = [startText.en, startText[language]];
  return html
    .replace('<html lang="en"', `<html lang="${language}" data-area="${area}"`)
    .replace(built.title, own.title)
    .replace(built.loading, own.loading);
}

/**
 * The add-in's files by their path. They are read once, and a request's path is only ever a key,
 * so nothing outside the folder can be reached.
 */
export function readWebFiles(folder: string, settings: Settings): Map<string, Resource> {
  const files = new Map<string, Resource>();
  for (const name of readdirSync(folder)) {
    const type = TYPES[extname(name)];
    if (!type) continue;
    const bytes = readFileSync(join(folder, name));
    const contents = name.endsWith(".html") ? filledIn(bytes.toString(), settings) : bytes;
    files.set(`/${name}`, resourceOf(type, contents));
  }
  return files;
}
