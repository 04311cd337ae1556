import { READER_LIMITS } from "../limits.js";
import type { Parts, XmlHandlers } from "./parts.js";

const BLOCK_TEXTS = 1024;

/** Excel writes a control character as `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Gives the text of each `item` element, without the furigana that Japanese Excel keeps beside it. */
function eachText(item: string, take: (text: string) => void): XmlHandlers {
  let [text, isText, isFurigana] = ["", false, false];
  return {
    open(tag) {
      if (tag === "rPh") isFurigana = true;
      isText = tag === "t" && !isFurigana;
    },
    text(piece) {
      if (isText) text += piece;
    },
    close(tag) {
      isText = false;
      if (tag === "rPh") isFurigana = false;
      if (tag !== item) return;
      take(unescaped(text));
      text = "";
    },
  };
}

/** Looks up a text that cells refer to by number. They are kept joined, since a million apart take far more memory. */
export async function readSharedTexts(parts: Parts, name?: string): Promise<(index: number) => string | undefined> {
  const blocks: { text: string; ends: Uint32Array }[] = [];
  let texts: string[] = [];
  const closeBlock = (): void => {
    let end = 0;
    blocks.push({ text: texts.join(""), ends: Uint32Array.from(texts, ({ length }) => (end += length)) });
    texts = [];
  };
  const handlers = eachText("si", (text) => texts.push(text) === BLOCK_TEXTS && closeBlock());
  if (name) await parts.read(name, handlers, READER_LIMITS.sharedTextBytes);
  closeBlock();
  return (index) => {
    const [block, place] = [blocks[Math.floor(index / BLOCK_TEXTS)], index % BLOCK_TEXTS];
    return block && place < block.ends.length ? block.text.slice(block.ends[place - 1], block.ends[place]) : undefined;
  };
}

const COMMENT_ITEMS: Partial<Record<string, string>> = { comments: "comment", drawing: "txBody" };

/** The comments on a sheet's cells, and its text boxes. */
export async function readComments(parts: Parts, sheetPart: string): Promise<string[]> {
  const comments: string[] = [];
  for (const { type, part } of await parts.relationsOf(sheetPart)) {
    const item = COMMENT_ITEMS[type];
    if (item)
      await parts.read(
        part,
        eachText(item, (text) => text.trim() && comments.push(text.trim())),
      );
  }
  return comments;
}
