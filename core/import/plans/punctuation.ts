const WIDE_SPACES = /[\u3000\t]/g;
const KEY = `"?[a-z_\\d]+"?`;
const LEADING_KEY = new RegExp(`^( *(?:- +)*${KEY}) *(?:：|:(?!//))[ \u3000\u00a0]*`, "i");
const KEY_IN_BRACES = new RegExp(`([{,，、])[ \u3000]*("?[a-z_]+"?|"\\d+"|\\d+(?=：))(?:：|:(?!//))[ \u3000]*`, "gi");
const OPENS_BRACKETS = new RegExp(`^ *(?:- +)*(?:${KEY}: )?[{[｛［]`, "i");

function withPlainBrackets(line: string): string {
  return line
    .replace(/[｛｝［］]/g, (bracket) => bracket.normalize("NFKC"))
    .replace(/(?<=[{[,，、])\u3000+|\u3000+(?=[}\]])/g, " ")
    .replace(KEY_IN_BRACES, (_, before: string, key: string) => `${before === "{" ? "{" : ","} ${key}: `)
    .replace(/(?<=[\w"}\]])[，、](?= *[\w"{[])/g, ",");
}

function plainLine(line: string): string {
  const plain = line
    .trimEnd()
    .replace(/^\s+/, (indent) => indent.replace(WIDE_SPACES, "  ").replace(/\s/g, " "))
    .replace(/^( *)[-－−‐ー][ \u3000\u00a0]/, "$1- ")
    .replace(/^( *)＃/, "$1#")
    .replace(LEADING_KEY, "$1: ");
  return OPENS_BRACKETS.test(plain) ? withPlainBrackets(plain) : plain;
}

/**
 * YAML's own marks in half width, where a Japanese keyboard left them in full width: indents, dashes, the colon after
 * a key, brackets and the commas in them. Names keep their characters, and every line keeps its number.
 */
export function withPlainPunctuation(text: string): string {
  return text.split("\n").map(plainLine).join("\n");
}
