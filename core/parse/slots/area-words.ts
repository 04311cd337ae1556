import type { Area } from "../../domain/areas.js";

/** Each has the area's Japanese name first of those in Japanese. Its grid company names the area as well as its utility does. */
const AREA_WORDS: Record<Area, string> = {
  hokkaido: "hepco 北海道 北海道電 ほくでん 北海道電力ネットワーク ほくでんネットワーク",
  tohoku: "touhoku 東北 東北電 東北電力ネットワーク",
  tokyo:
    "tepco toden touden 東京 東電 関東 東京電力ep 東電ep 東京電力エナジーパートナー 東電エナジーパートナー tepco_energy_partner 東京電力パワーグリッド 東京電力pg 東電pg",
  chubu: "chuubu 中部 中部電 中部電力ミライズ ミライズ 中電ミライズ 中部電力パワーグリッド",
  hokuriku: "rikuden 北陸 北陸電 陸電 北陸電力送配電",
  kansai: "kepco kanden 関西 関電 かんでん 関西電力送配電 関西送配電",
  chugoku: "chuugoku energia 中国 中国電 エネルギア 中国電力ネットワーク",
  shikoku: "yonden 四国 四電 四国電 よんでん 四国電力送配電",
  kyushu: "kyuden kyuushuu kyusyu 九州 九電 九州電 きゅうでん 離島 九州離島 九州電力送配電 九電送配電",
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
    `${japanese}地方`,
  ].join(" ");
}
