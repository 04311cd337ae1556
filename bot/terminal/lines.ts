import { LIMITS } from "../../core/domain/limits.js";
import { unlessRefused } from "../../core/domain/refusal.js";
import { decodeText, utf16Of } from "../../core/files/decode.js";

const LINE_END = /\r\n?|\n/;
// Enough to refuse a line as too long, without holding all of an endless one.
const KEPT_OF_A_LINE = 20 * LIMITS.commandLength;

/** UTF-8 or Shift_JIS, decided line by line. A line that is neither keeps its damage, for the grammar to name. */
function decodeLine(bytesAsText: string): string {
  const bytes = Buffer.from(bytesAsText, "latin1");
  return (bytes.includes(0) ? undefined : unlessRefused(() => decodeText(bytes))) ?? bytes.toString();
}

/** The complete lines of each chunk that arrives, in any encoding that `decodeText` reads. */
export async function* linesOf(input: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let wide: TextDecoder | null | undefined;
  let unfinished = "";
  const decoded = (lines: string[]): string[] => (wide ? lines : lines.map(decodeLine));
  for await (const chunk of input) {
    if (wide === undefined) {
      const encoding = utf16Of(chunk);
      wide = encoding ? new TextDecoder(encoding) : null;
    }
    const lines = (unfinished + (wide ? wide.decode(chunk, { stream: true }) : chunk.toString("latin1"))).split(
      LINE_END,
    );
    unfinished = (lines.pop() ?? "").slice(0, KEPT_OF_A_LINE);
    yield decoded(lines);
  }
  yield decoded([unfinished]);
}
