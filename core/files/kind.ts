import type { Refusal } from "../domain/refusal.js";
import { badFile } from "./grid.js";
import type { FileText } from "./text.js";

// The contents tell what a file is, since people rename files.

export const SIGNATURE_BYTES = 4;

const ZIP = "PK\x03\x04";
/** An xls file and an xlsx file with a password both start so. */
const COMPOUND_FILE = "\xd0\xcf\x11\xe0";
const UNREAD_SIGNATURES: [signature: string, kind: UnreadKind][] = [
  ["%PDF", "pdf"],
  ["PK\x05\x06", "archive"],
  ["\x1f\x8b", "archive"],
  ["7z\xbc\xaf", "archive"],
  ["\x89PNG", "picture"],
  ["\xff\xd8\xff", "picture"],
];

type UnreadKind = keyof FileText["unreadKinds"];

export function unreadKind(kind: UnreadKind): Refusal {
  return badFile((f) => f.unreadKinds[kind]);
}

function signatureOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
}

/** Whether the file is a workbook of some kind, and not text. One that is neither is refused as what it is. */
export function isWorkbook(start: Uint8Array): boolean {
  const signature = signatureOf(start);
  const [, kind] = UNREAD_SIGNATURES.find(([other]) => signature.startsWith(other)) ?? [];
  if (kind) throw unreadKind(kind);
  return signature === ZIP || signature === COMPOUND_FILE;
}

export function refuseCompoundFile(bytes: Uint8Array): void {
  if (signatureOf(bytes) !== COMPOUND_FILE) return;
  const hasPassword = new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage");
  throw unreadKind(hasPassword ? "password" : "xls");
}

/** For a zip file that has no xlsx workbook among its parts. */
export function unreadZip(partNames: readonly string[]): Refusal {
  if (partNames.includes("xl/workbook.bin")) return unreadKind("xlsb");
  if (partNames.includes("mimetype") && partNames.includes("content.xml")) return unreadKind("ods");
  return unreadKind(partNames.includes("[content_types].xml") ? "document" : "archive");
}

/** Some systems give a web page's table the name of an xls file. */
export function refuseMarkup(start: string): void {
  if (/^\s*<(!doctype|\?xml|html|table|meta)\b/i.test(start)) throw unreadKind("markup");
}
