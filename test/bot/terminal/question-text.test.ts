import { Readable } from "node:stream";
import { afterEach, describe, expect, it, vi } from "vitest";
import { questionText } from "../../../bot/terminal/question-text.js";
import { terminal } from "../../support/cli.js";

const SLIP = `ご契約\t30A\n\nご使用量 250kWh\n${"お知らせです。\n".repeat(600)}`.slice(0, 3999) + "。";

afterEach(() => vi.restoreAllMocks());

function piped(bytes: Buffer, size = 1001) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  );
  vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from(chunks, { objectMode: false }));
}

describe("a slip of 4,000 characters", () => {
  it("comes whole from an argument", async () => expect(await questionText("bill", [SLIP, "--json"])).toBe(SLIP));

  it.each([
    ["UTF-8", Buffer.from(`${SLIP}\n`)],
    ["UTF-8 from Notepad", Buffer.from(`\ufeff${SLIP.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\ufeff${SLIP.replaceAll("\n", "\r\n")}\r\n`, "utf16le")],
  ])("comes whole from standard input in %s, wherever the chunks end", async (_, bytes) => {
    for (const args of [[], ["-", "--json"]]) {
      piped(bytes, 37);
      expect(await questionText("bill", args)).toBe(SLIP);
    }
  });

  it("takes further words as a line of their own", async () => {
    piped(Buffer.from("a\nb\n"));
    expect(await questionText("bill", ["-", "tokyo", "no-debit"])).toBe("a\nb\ntokyo no-debit");
  });
});

describe("nencho bill", () => {
  const { run, start } = terminal();

  it("prices standard input, and ignores it where words are given", () => {
    const outputs = [run("bill", "30A\n250kWh\n2026-01\n"), run("bill 30A 250kWh 2026-01", "40A")];
    expect(outputs.map(({ stdout }) => stdout.split("\n")[0])).toEqual(["7,466 yen", "7,466 yen"]);
  });

  it("prices a slip from an argument or standard input, and repeats no name", () => {
    const slip = `架空 花子 様\n2026年1月分\n${SLIP}`.slice(0, 3990).replace(/[^\n]*$/, "");
    for (const { stdout } of [run(["bill", slip]), run("bill -", slip)])
      expect([stdout.split("\n")[0], /架空|花子/.test(stdout)]).toEqual([expect.stringContaining("7,466"), false]);
  });

  it("leaves standard input alone under fuel-adj with no words", () => {
    expect(run("fuel-adj", "2026-01").stdout).toBe(run("fuel-adj").stdout);
  });

  it("refuses input that is far too long", () => expect(run("bill -", "30A\n".repeat(100_000)).status).toBe(2));

  it("does not wait for ever on a pipe that nothing writes to", async () => {
    expect(await start("bill").exited).toBe(2);
  });
});
