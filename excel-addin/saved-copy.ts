import { readPublished, type Deployment } from "../core/book/rates-json.js";

/** Deployments under one origin share its storage, and differ in their folder. */
function savedKey(): string {
  return `nencho.rates ${new URL(".", location.href).pathname}`;
}

export function saveCopy(text: string): void {
  try {
    localStorage.setItem(savedKey(), text);
  } catch {
    // Browsers deny storage to some framed pages. The rates still work for now.
  }
}

function savedText(): string {
  try {
    return localStorage.getItem(savedKey()) ?? "";
  } catch {
    return "";
  }
}

export function hasSavedCopy(): boolean {
  return savedText() !== "";
}

/** The rates that this deployment's server last gave, unless the copy is damaged. */
export function savedCopy(): Deployment | undefined {
  try {
    return readPublished(JSON.parse(savedText()));
  } catch {
    return undefined;
  }
}
