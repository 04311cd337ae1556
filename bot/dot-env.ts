// Node's own `util.parseEnv` reads the same file differently from one version to the next, loses the setting after a
// line that it cannot read, and turns the `\n` of "C:\nencho" into a line break.

export interface DotEnv {
  values: Record<string, string>;
  unreadable: { number: number; text: string }[];
}

const SPACE = "[^\\S\\n]*";
const NAME = `(?:export[ \\t]+)?(?<name>[\\w.-]+)`;
// A quoted value may run over several lines, as a PEM key does.
const QUOTED = `${SPACE}(?:"(?<double>[^"]*)"|'(?<single>[^']*)'|\`(?<back>[^\`]*)\`)${SPACE}(?:#.*)?`;
const BARE = `(?!${SPACE}["'\`])(?<bare>.*)`;
const ENTRY = new RegExp(
  `${SPACE}(?:${NAME}(?<gap>${SPACE})=(?:${QUOTED}|${BARE})|#.*|(?<unreadable>.*))(?:\\n|$)`,
  "gy",
);

/** A `#` after a space starts a comment, but `NAME=#general` and `NAME = #general` both give a channel's name. */
function withoutComment(bare: string, isSpacedOut: boolean): string {
  return (isSpacedOut ? bare.trimStart() : bare).replace(/(?:\s#|^#(?!\S)).*/, "").trim();
}

/** A backslash is never an escape, so that a Windows path stays as it was written. */
export function parseDotEnv(contents: string): DotEnv {
  const text = contents.replace(/\r\n?|[\u2028\u2029]/g, "\n");
  const file: DotEnv = { values: {}, unreadable: [] };
  for (const { groups = {}, index } of text.matchAll(ENTRY)) {
    const { name, gap, double, single, back, bare = "", unreadable } = groups;
    if (name) file.values[name] = double ?? single ?? back ?? withoutComment(bare, Boolean(gap));
    else if (unreadable) file.unreadable.push({ number: text.slice(0, index).split("\n").length, text: unreadable });
  }
  return file;
}
