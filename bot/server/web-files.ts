import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import type { Settings } from "../settings.js";
import { resourceOf, type Resource } from "./resource.js";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
};

/**
 * The add-in's files by their path. They are read once, and a request's path is only ever a key,
 * so nothing outside the folder can be reached.
 */
export function readWebFiles(folder: string, { area, language }: Settings): Map<string, Resource> {
  const files = new Map<string, Resource>();
  for (const name of readdirSync(folder)) {
    const type = TYPES[extname(name)];
    if (!type) continue;
    const bytes = readFileSync(join(folder, name));
    // The page must know the default area even when it then fails to load the rates.
    const contents = name.endsWith(".html")
      ? bytes.toString().replace('<html lang="en"', `<html lang="${language}" data-area="${area}"`)
      : bytes;
    files.set(`/${name}`, resourceOf(type, contents));
  }
  return files;
}
