import { badFile } from "./grid.js";

const SNIFFED_BYTES = 2000;

/** By its byte-order mark or, without one, by the zero halves of its digits and commas. */
export function utf16Of(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const zerosAt = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (Math.max(zerosAt(0), zerosAt(1)) <= start.length / 8) return undefined;
  return zerosAt(1) > zerosAt(0) ? "utf-16le" : "utf-16be";
}

/** Text as Excel and Notepad in Japan save it. Bytes that fit no encoding are refused, never replaced. */
export function decodeText(bytes: Uint8Array): string {
  const wide = utf16Of(bytes);
  for (const encoding of wide ? [wide] : ["utf-8", "shift_jis"]) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      continue;
    }
  }
  throw badFile((f) => f.encoding);
}
