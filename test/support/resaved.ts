// A CSV file as other programs would have saved it. None of its cells may hold a quoted comma.

const utf8 = (text: string) => Buffer.from(text);
const DATE = /(?<![\d.])(20\d\d)[-/](\d\d?)[-/](\d\d?)(?!\d)/g;
const MONTH = /(20\d\d)年(\d\d?)月(?![\d~～])/g;
const two = (number: string) => number.padStart(2, "0");

export const RESAVED: [string, (text: string) => Buffer][] = [
  ["as UTF-8 with a byte-order mark", (text) => utf8(`\ufeff${text}`)],
  ["as UTF-16 with tabs", (text) => Buffer.from(`\ufeff${text.replaceAll(",", "\t")}`, "utf16le")],
  ["with semicolons and decimal commas", (text) => utf8(text.replaceAll(",", ";").replace(/(?<=\d)\.(?=\d)/g, ","))],
  ["with every cell quoted", (text) => utf8(text.replace(/[^,\r\n]+/g, '"$&"'))],
  ["with an empty column and row after it", (text) => utf8(`${text.replace(/\r?\n/g, ",\r\n")},,\r\n`)],
  ["in full-width digits", (text) => utf8(text.replace(/\d/g, (digit) => "０１２３４５６７８９"[Number(digit)]))],
  [
    "with ISO dates",
    (text) =>
      utf8(
        text.replace(DATE, (_, y, m, d) => `${y}-${two(m)}-${two(d)}`).replace(MONTH, (_, y, m) => `${y}-${two(m)}`),
      ),
  ],
  [
    "with dates in the era",
    (text) =>
      utf8(
        text
          .replace(MONTH, (_, y, m) => `令和${y - 2018}年${m}月`)
          .replace(DATE, (_, y, m, d) => `令和${y - 2018}年${Number(m)}月${Number(d)}日`),
      ),
  ],
];
