import { badInput } from "../../core/text/refusal.js";
import { LAST_REVISION, type ManifestOptions } from "../../excel-addin/manifest.js";
import { isNamespace } from "../../excel-addin/namespace.js";
import { manifestText } from "./manifest-text.js";
import { terminalText } from "./text.js";

export const EXCEL_USAGE = "--url URL [--namespace NAME] [--revision N] [--id GUID]";

export const EXCEL_FLAGS = {
  namespace: { type: "string" },
  revision: { type: "string" },
  id: { type: "string" },
} as const;

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** The address without a closing slash. Its path is kept, for a server behind a reverse proxy. */
export function addressOf(given: string | undefined): string {
  const url = URL.parse(given ?? "");
  if (url?.protocol !== "https:" || url.search || url.hash || url.username)
    throw badInput((t) => terminalText[t.language].badUrl);
  return `${url.origin}${url.pathname}`.replace(/\/+$/, "");
}

export function manifestOptions(flags: Partial<Record<keyof typeof EXCEL_FLAGS, string>>): ManifestOptions {
  const { namespace, revision = "0", id } = flags;
  if (namespace !== undefined && !isNamespace(namespace)) throw badInput((t) => manifestText[t.language].badNamespace);
  if (!/^\d+$/.test(revision) || Number(revision) > LAST_REVISION)
    throw badInput((t) => manifestText[t.language].badRevision);
  if (id !== undefined && !GUID.test(id)) throw badInput((t) => manifestText[t.language].badId);
  return { namespace: namespace?.toUpperCase(), revision: Number(revision), id: id?.toLowerCase() };
}
