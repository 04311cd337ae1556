import { unlessRefused } from "../../core/domain/refusal.js";
import { decodeText, utf16Of } from "../../core/files/decode.js";

const LINE_END = /\r\n?|\n/;
/** Far more than the longest question in any encoding: what is cut here is still refused as too long. */
export const MOST_BYTES_KEPT = 64 * 1024;

/** UTF-8 or Shift_JIS, decided line by line. A line that is neither gets replacement characters, which the grammar refuses. */
function decodeLine(bytesAsText: string): string {
  const bytes = Buffer.from(bytesAsText, "latin1");
  return (bytes.includes(0) ? undefined : unlessRefused(() => decodeText(bytes))) ?? bytes.toString();
}

/** The complete lines of each chunk that arrives, in any encoding that `decodeText` reads. */
export async function* linesOf(input: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let wide: TextDecoder | null | undefined;
  let unfinished = "";
  let endedInReturn = false;
  const decoded = (lines: string[]): string[] => (wide ? lines : lines.map(decodeLine));
  for await (const chunk of input) {
    if (wide === undefined) {
      const encoding = utf16Of(chunk);
      wide = encoding ? new TextDecoder(encoding) : null;
    }
    const text: string = wide ? wide.decode(chunk, { stream: true }) : chunk.toString("latin1");
    // A chunk can end between the two characters of a Windows line break.
    const lines = (unfinished + (endedInReturn ? text.replace(/^\n/, "") : text)).split(LINE_END);
    endedInReturn = text.endsWith("\r");
    unfinished = (lines.pop() ?? "").slice(0, MOST_BYTES_KEPT);
    yield decoded(lines);
  }
  yield decoded([unfinished]);
}
