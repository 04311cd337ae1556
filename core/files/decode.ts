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

/** The first of the encodings that reads the bytes. Bytes that fit none are refused, never replaced. */
function firstFit(decoders: TextDecoder[], bytes: Uint8Array, stream: boolean): [TextDecoder, string] {
  for (const decoder of decoders) {
    try {
      return [decoder, decoder.decode(bytes, { stream })];
    } catch {
      continue;
    }
  }
  throw badFile((f) => f.encoding);
}

function decodersFor(start: Uint8Array): TextDecoder[] {
  const wide = utf16Of(start);
  return (wide ? [wide] : ["utf-8", "shift_jis"]).map((encoding) => new TextDecoder(encoding, { fatal: true }));
}

/** Text as Excel and Notepad in Japan save it. */
export function decodeText(bytes: Uint8Array): string {
  return firstFit(decodersFor(bytes), bytes, false)[1];
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

function asciiLength(bytes: Uint8Array): number {
  let length = 0;
  while (length < bytes.length && (bytes[length] ?? 0) < 0x80) length++;
  return length;
}

/**
 * `decodeText` for a file that comes in chunks; a call without one ends it.
 * The first Japanese may come after a million rows, so the encoding stays open for as long as the bytes are ASCII.
 */
export function chunkDecoder(): (chunk?: Uint8Array) => string {
  let decoders: TextDecoder[] | undefined;
  let held: Uint8Array = new Uint8Array();
  const ascii = new TextDecoder();
  return (chunk) => {
    const bytes = chunk ? joined(held, chunk) : held;
    if (chunk && !decoders && bytes.length < SNIFFED_BYTES) {
      held = Uint8Array.from(bytes);
      return "";
    }
    decoders ??= decodersFor(bytes);
    const plain = decoders.length > 1 && chunk ? asciiLength(bytes) : undefined;
    if (plain !== undefined && bytes.length - plain < SNIFFED_BYTES) {
      held = Uint8Array.from(bytes.subarray(plain));
      return ascii.decode(bytes.subarray(0, plain));
    }
    const [decoder, text] = firstFit(decoders, bytes, chunk !== undefined);
    [decoders, held] = [[decoder], new Uint8Array()];
    return text;
  };
}
