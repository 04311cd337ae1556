// OCR takes one letter for another of like shape. Each is put right only where the wrong one makes no word.

export type Mend = [pattern: RegExp, replacement: string];

export function mended(text: string, mends: Mend[]): string {
  return mends.reduce((soFar, [pattern, replacement]) => soFar.replace(pattern, replacement), text);
}

const LETTERS: Mend[] = [
  [/(?<=電)[カ刀](?![ァ-ー])|(?<=電)カ(?=ミライズ|エナジ|パワー|ネットワ|ホール|エリア)|カ(?=率)/g, "力"],
  [/(?<=[期時昼夜]|\d ?日)[問閒聞](?!い?合)/g, "間"],
  [/(?<=[\d年月] ?|検針|期|予定)[曰目](?!安|標)/g, "日"],
  [/氣/g, "気"],
  [/(?<=会)杜/g, "社"],
  [/便(?=用)/g, "使"],
  [/[講諸清](?=求)/g, "請"],
  [/(?<=使用|従|電力)[畳童]/g, "量"],
  [/[徒縦](?=量電)/g, "従"],
  [/(?<=量電)[炊打釘]/g, "灯"],
  [/科(?=金)|(?<=燃)科/g, "料"],
  [/(?<=料)全|全(?=額 ?[:¥\d])/g, "金"],
  [/(?<=契)[杓釣的]/g, "約"],
  [/工(?=ネ|ナジ)/g, "エ"],
  [/(?<=[ァ-ヺ])一(?=[ァ-ヺ])/g, "ー"],
  [/(?<=従量電灯 ?)8(?![\d.]| ?k)/g, "B"],
  [/(?<=\d ?)k(?:VV|vv)h/g, "kWh"],
  [/(?<=\d ?日) ?[一ーへ] ?(?=\d\d? ?月|\d{4} ?年|令和)|(?<=\/\d\d?) ?一 ?(?=\d+\/)/g, "~"],
];

/** A figure before its unit, with letters among its digits. A plan's letter, as in スタンダードL, is none of them. */
const FIGURE_WITH_LETTERS = /(?<![A-Za-z\d,.])[\dOolI][\dOolI,.]{0,9}(?= ?(?:[年月日曰円]|kWh|A(?![a-z])))/g;

export function withLettersMended(text: string): string {
  const figures = text.replace(FIGURE_WITH_LETTERS, (figure, at: number) =>
    /\d/.test(figure) || /[年月]/.test(text.charAt(at - 1)) ? figure.replace(/o/gi, "0").replace(/[lI]/g, "1") : figure,
  );
  return mended(figures, LETTERS);
}

/** Old printers and banks have only katakana, and some have no small letters. */
export const KANA_MENDS: Mend[] = [
  [/デンリ[ョヨ]ク(?=ミライズ|エナジ)/g, "デンリョク "],
  ...Object.entries({
    北海道: "ホ[ッツ]カイドウ",
    東北: "トウホク",
    東京: "トウキ[ョヨ]ウ",
    中部: "チ[ュユ]ウブ",
    北陸: "ホクリク",
    関西: "カンサイ",
    中国: "チ[ュユ]ウゴク",
    四国: "シコク",
    九州: "キ[ュユ]ウシ[ュユ]ウ",
    沖縄: "オキナワ",
  }).map(([name, kana]): Mend => [
    new RegExp(`${kana} ?デンリ[ョヨ]ク(?: エナジ[-ー]パ[-ー]トナ[-ー])?`, "g"),
    `${name}電力`,
  ]),
  [/サマ(?= |$)/g, "様"],
  [/(?<=\d ?)(?:ネン)/g, "年"],
  [/(?<=\d ?)ガツ(?:ブン)?/g, "月"],
  [/(?<=\d ?)ニチ/g, "日"],
  [/(?<=\d ?)エン/g, "円"],
  [/ゴ?シヨウリ[ョヨ]ウ/g, "使用量"],
  [/(?:ゴ?シヨウ)?キカン/g, "期間"],
  [/ゴ?セイキ[ュユ]ウ(?:キン)?ガク/g, "請求額"],
  [/ゴ?ケイヤク/g, "契約"],
  [/ジ[ュユ]ウリ[ョヨ]ウデントウ/g, "従量電灯"],
];
