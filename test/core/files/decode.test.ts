import { describe, expect, it } from "vitest";
import { chunkDecoder } from "../../../core/files/decode.js";

function inChunks(bytes: Buffer, size: number) {
  const decode = chunkDecoder();
  let text = "";
  for (let start = 0; start < bytes.length; start += size) text += decode(bytes.subarray(start, start + size));
  return text + decode();
}

const ASCII = "30A,250,2026-01\n".repeat(400);
const KYUSHU_IN_SHIFT_JIS = "8be38f42";

describe.each([1, 777, 65_536])("text in chunks of %i bytes", (size) => {
  it.each([1, 1000])("is read where Japanese first comes late, %i times", (count) => {
    const text = ASCII + "九州".repeat(count);
    const files = [
      Buffer.from(text),
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`\ufeff${text}`, "utf16le"),
      Buffer.concat([Buffer.from(ASCII), Buffer.from(KYUSHU_IN_SHIFT_JIS.repeat(count), "hex")]),
    ];
    expect(files.map((file) => inChunks(file, size))).toEqual(files.map(() => text));
  });

  it("is refused where the encoding changes, or the last character is cut", () => {
    const utf8 = Buffer.from("九州".repeat(1000));
    for (const file of [
      Buffer.concat([utf8, Buffer.from("8be3ff", "hex")]),
      Buffer.concat([utf8, Buffer.from([0xe4])]),
    ])
      expect(() => inChunks(file, size)).toThrow("not text in UTF-8");
  });
});
