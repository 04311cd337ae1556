import { Uint8ArrayReader, ZipReader, type FileEntry } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { SaxesParser } from "saxes";
import { badFile } from "../grid.js";
import { unreadKind } from "../kind.js";
import { READER_LIMITS, type FileLimits } from "../limits.js";

/** Tags are named without their prefix, since some writers have one. */
export interface XmlHandlers {
  open?: (tag: string, attributes: Record<string, string>) => void;
  text?: (text: string) => void;
  close?: (tag: string) => void;
}

export interface Relation {
  id: string;
  /** The last word of its type, such as `worksheet`. */
  type: string;
  part: string;
}

// Common writers of workbooks make headers that disagree in small ways, and Excel opens those.
const ZIP_OPTIONS = {
  useWebWorkers: false,
  checkCrc32: true,
  strictness: "tolerant",
  filenameValidation: "tolerant",
} as const;

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

export function xmlParser({ open, text, close }: XmlHandlers): SaxesParser {
  const parser = new SaxesParser({ position: false });
  if (open) parser.on("opentag", ({ name, attributes }) => open(localName(name), attributes as Record<string, string>));
  if (text) for (const event of ["text", "cdata"] as const) parser.on(event, text);
  if (close) parser.on("closetag", ({ name }) => close(localName(name)));
  return parser;
}

/** The XML files that a workbook is a zip file of, by their names in lower case. */
export class Parts {
  private constructor(private readonly entries: Map<string, FileEntry>) {}

  static async of(bytes: Uint8Array): Promise<Parts> {
    const entries = await new ZipReader(new Uint8ArrayReader(bytes), ZIP_OPTIONS).getEntries();
    const files = entries.flatMap((entry) => (entry.directory ? [] : [entry]));
    return new Parts(new Map(files.map((file) => [file.filename.replaceAll("\\", "/").toLowerCase(), file])));
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  /** The sizes that the archive states can be trusted, since zip.js refuses a part that outgrows its own. */
  requireWithin({ unpackedBytes }: FileLimits): void {
    const xmlParts = [...this.entries].filter(([name]) => /\.(xml|rels)$/.test(name));
    const size = xmlParts.reduce((sum, [, entry]) => sum + entry.uncompressedSize, 0);
    if (size > unpackedBytes) throw badFile((f) => f.unpacksTooLarge(unpackedBytes));
  }

  async *pieces(name: string, mostBytes: number): AsyncGenerator<string> {
    const entry = this.entries.get(name);
    if (!entry) throw unreadKind("damaged");
    if (entry.uncompressedSize > mostBytes) throw badFile((f) => f.partTooLarge(entry.filename, mostBytes));
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
    const reader = readable.getReader();
    const failure = entry.getData(writable).then(
      () => undefined,
      (error: Error) =>
        reader.cancel().then(
          () => error,
          () => error,
        ),
    );
    const decoder = new TextDecoder("utf-8", { fatal: true });
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read())
        yield decoder.decode(next.value, { stream: true });
      if (await failure) throw unreadKind("damaged");
    } finally {
      await reader.cancel();
    }
  }

  async read(name: string, handlers: XmlHandlers, mostBytes: number = READER_LIMITS.partBytes): Promise<void> {
    const parser = xmlParser(handlers);
    for await (const piece of this.pieces(name, mostBytes)) parser.write(piece);
    parser.close();
  }

  /** The parts that a part refers to. Those of the whole file are the relations of "". */
  async relationsOf(name: string): Promise<Relation[]> {
    const list = name.replace(/[^/]*$/, (file) => `_rels/${file}.rels`);
    const relations: Relation[] = [];
    if (!this.entries.has(list)) return relations;
    await this.read(list, {
      open(tag, { Id: id = "", Type: type = "", Target: target = "", TargetMode: mode }) {
        if (tag !== "Relationship" || mode === "External") return;
        const part = decodeURI(new URL(target, `file:///${name}`).pathname)
          .slice(1)
          .toLowerCase();
        relations.push({ id, type: type.replace(/.*\//, ""), part });
      },
    });
    return relations.filter(({ part }) => this.entries.has(part));
  }
}
