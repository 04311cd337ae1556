import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../core/domain/limits.js";
import { FUNCTIONS, signatureOf } from "../excel-addin/functions/table.js";
import { reply } from "./support/ask.js";
import { terminal } from "./support/cli.js";
import { evaluate } from "./support/sheet.js";

const PAGES = [
  "README.md",
  "README.ja.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (path: string) => readFileSync(path, "utf8");
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map(([, block]) => block);

/** Each example that matches, with the figure in bold on its table row, if any. */
function examples(pattern: RegExp) {
  return PAGES.flatMap((page) => read(page).split("\n")).flatMap((line) =>
    [...line.matchAll(pattern)].map(([, example]) => [
      example,
      (line.startsWith("|") && /\*\*(.+?)\*\*/.exec(line)?.[1]) || "",
    ]),
  );
}

describe("the manual", () => {
  const changes = [{ number: 1, at: "2026-12-01T00:00:00Z", who: "admin", what: "set", rows: {} }];

  it.each(examples(/`(\/(?:bill|fuel-adj) [^`…]+)`/g))("%s answers %s", (command, figure) => {
    const { result, view } = reply(command, { mayChangeRates: true, changes });
    expect([result.ok, view.figure]).toEqual([true, expect.stringContaining(figure)]);
  });

  it.each(examples(/`(=[A-Z.]+\([^`]+\))`/g))("%s gives %s", (formula, figure) => {
    const [[first]] = evaluate(formula);
    expect(typeof first).not.toBe("object");
    expect(typeof first === "number" && figure ? String(first) : String(first).slice(0, figure.length)).toBe(figure);
  });

  it.each(PAGES.filter((page) => blocksOf(page, "console").length > 0))(
    "%s has terminal examples that run as shown",
    (page) => {
      const { run, home } = terminal();
      writeFileSync(join(home, "rates.csv"), blocksOf(page, "csv").join(""));
      writeFileSync(join(home, "plans.yaml"), blocksOf(page, "yaml").join(""));
      for (const step of blocksOf(page, "console").join("").split("$ nencho ").slice(1)) {
        const [words, shown] = step.split("\n");
        expect(run(words)).toMatchObject({ status: 0, stdout: expect.stringContaining(shown) });
      }
    },
  );

  it("has a program that prints what its comments say", () => {
    const [program] = blocksOf("docs/library.md", "js");
    const printed = execFileSync(process.execPath, ["--input-type=module", "--eval", program], { encoding: "utf8" });
    expect(printed.trim().split("\n")).toEqual([...program.matchAll(/\/\/ (.*)/g)].map(([, value]) => value));
  });

  it("lists every function and every limit", () => {
    expect(FUNCTIONS.map(signatureOf).filter((signature) => !read("docs/functions.md").includes(signature))).toEqual(
      [],
    );
    const shown = Object.entries(LIMITS).map(([name, value]) =>
      name.endsWith("Bytes") ? `${value / 1024 ** 2} MB` : value.toLocaleString("en"),
    );
    expect(shown.filter((limit) => !(read("docs/limits.md") + read("docs/importing.md")).includes(limit))).toEqual([]);
  });

  it("has no broken link", () => {
    const broken = PAGES.flatMap((page) =>
      [...read(page).matchAll(/\]\(([^)#]+)(?:#([^)]+))?\)/g)]
        .filter(([, target, anchor]) => {
          const path = join(dirname(page), target);
          return (
            !existsSync(path) || (anchor && !read(path).toLowerCase().replaceAll(" ", "-").includes(`#-${anchor}\n`))
          );
        })
        .map(([link]) => `${page} ${link}`),
    );
    expect(broken).toEqual([]);
  });
});
