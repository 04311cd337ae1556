// What copying does to a slip: it brings a page's tags, and breaks lines in the middle of a figure.

const TAG = /<\/?(?:t[rdh]|table|tbody|thead|d[ltd]|div|span|p|br|h\d|li|ul|b|strong)(?: [^<>]{0,200})?\/?>/gi;

export function withoutMarkup(text: string): string {
  return text
    .replace(/<\/t[dh]>\s*(?=<t[dh])/gi, "\t")
    .replace(/<br ?\/?>|<\/(?:tr|p|div|li|dd)>/gi, "\n")
    .replace(TAG, " ")
    .replaceAll("&nbsp;", " ")
    .replaceAll("&yen;", "¥");
}

/** The end of a line and the start of the next, where a narrow screen broke a figure or a period between them. */
const BROKEN: [end: RegExp, start: RegExp][] = [
  [/^(?:請求|対象)?年[: ]+20\d\d年?$/, /^(?:請求|対象)?月[: ]+\d/],
  [/\d$/, /^(?:円|kWh|kVA|kW|A)(?: ?\(.*\))?$/i],
  [/^(?:\d{4}|令和\d\d?)年$/, /^\d\d?月/],
  [/[\d日)] ?(?:から|~|〜)$/, /^(?:\d+ ?[年月/.]|令和)/],
  [/[\d日)]$/, /^(?:~|〜|至) ?(?:\d+ ?[年月/.]|令和)/],
];

export function withBrokenLinesJoined(lines: string[]): string[] {
  const joined: string[] = [];
  let above = "";
  for (const line of lines) {
    const plain = line.normalize("NFKC").trim();
    const isRest = BROKEN.some(([end, start]) => start.test(plain) && end.test(above));
    joined.push(isRest ? `${joined.pop()?.trimEnd()}${line.trim()}` : line);
    above = plain;
  }
  return joined;
}
