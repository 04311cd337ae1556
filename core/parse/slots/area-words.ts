import type { Area } from "../../domain/areas.js";

const AREA_WORDS: Record<Area, string> = {
  hokkaido: "hepco 北海道 北海道電 ほくでん",
  tohoku: "touhoku 東北 東北電",
  tokyo: "tepco toden touden 東京 東電 関東 東京電力ep 東電ep 東京電力エナジーパートナー",
  chubu: "chuubu 中部 中部電 中部電力ミライズ",
  hokuriku: "rikuden 北陸 北陸電 陸電",
  kansai: "kepco kanden 関西 関電 かんでん",
  chugoku: "chuugoku energia 中国 中国電 エネルギア",
  shikoku: "yonden 四国 四電 四国電 よんでん",
  kyushu: "kyuden kyuushuu kyusyu 九州 九電 九州電 きゅうでん 離島 九州離島",
  okinawa: "okiden oepc 沖縄 沖電 沖縄電 おきでん",
};

/** Short names that two utilities go by. */
export const AMBIGUOUS_AREAS = new Map<string, Area[]>([
  ["中電", ["chubu", "chugoku"]],
  ["chuden", ["chubu", "chugoku"]],
  ["北電", ["hokkaido", "hokuriku"]],
  ["hokuden", ["hokkaido", "hokuriku"]],
]);

export function areaSpellings(area: Area): string {
  const names = AREA_WORDS[area].split(" ");
  const japanese = names.find((name) => name > "z") ?? "";
  return [
    area,
    `${area}-electric`,
    `${area}_electric`,
    `${area}_electric_power`,
    ...names,
    `${japanese}電力`,
    `${japanese}エリア`,
  ].join(" ");
}
