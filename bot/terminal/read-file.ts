import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { badFile } from "../../core/files/grid.js";
import { codeOf, messageOf } from "../fault.js";

/** Reads no further than the limit, whatever the file's size. */
export async function readLimited(path: string, mostBytes: number): Promise<Buffer> {
  const bytes = await buffer(createReadStream(path, { end: mostBytes })).catch((error: unknown) => {
    throw badFile((f) => f.cannotRead(path, codeOf(error) ?? messageOf(error)));
  });
  if (bytes.length > mostBytes) throw badFile((f) => f.tooLarge(mostBytes));
  return bytes;
}
