import { Refusal } from "../../core/domain/refusal.js";
import { meterAnswer } from "../../core/meter/answer.js";
import { readMeter } from "../../core/meter/read-meter.js";
import { book, NOW } from "./ask.js";

// Meter files of our own making, in the layouts that utilities use. `use(day, slot)` gives each cell.

const DAY_MS = 86_400_000;

export const daysFrom = (first: string, count: number) =>
  Array.from({ length: count }, (_, index) => new Date(Date.parse(first) + index * DAY_MS).toISOString().slice(0, 10));

const slots = (count: number) => Array.from({ length: count }, (_, slot) => slot);
export const clock = (slot: number) => `${Math.floor(slot / 2)}:${slot % 2 ? "30" : "00"}`;
const slashed = (day: string) => day.replaceAll("-", "/");
const csv = (rows: unknown[][]) => `${rows.map((row) => row.join(",")).join("\r\n")}\r\n`;

export const wide = (days, use, label = (slot) => `${clock(slot)}-${clock(slot + 1)}`) =>
  csv([
    ["30分ごとのご使用量"],
    ["年月日", ...slots(48).map(label), "合計"],
    ...days.map((day) => [slashed(day), ...slots(48).map((slot) => use(day, slot)), 999]),
  ]);

export const hourly = (days, use) =>
  csv([
    ["お客さま番号：01-23-4567-890123", "契約種別：テスト"],
    [
      `データ抽出対象期間：${[days[0], days.at(-1)].map((day) => day.replace(/-0?(\d+)-0?(\d+)/, "年$1月$2日")).join(" ～ ")}`,
    ],
    ["", ...slots(24).map((hour) => `${hour}-${hour + 1}時`)],
    ["抽出期間合計", ...slots(24).map(() => 999)],
    ...days.toReversed().map((day) => [` ${slashed(day.slice(5))}`, ...slots(24).map((hour) => use(day, hour))]),
  ]);

export const long = (days, use, time = (slot) => clock(slot + 1)) =>
  csv([
    ["お客さま番号", "年月日", "曜日", "時間", "ご使用量", "売電量"],
    ...days.flatMap((day) => slots(48).map((slot) => ["45678", slashed(day), "-", time(slot), use(day, slot), 9])),
  ]);

const utc = (day, slot) => new Date(Date.parse(`${day}T00:00+09:00`) + slot * 1_800_000).toISOString();

export const stamped = (
  days,
  use,
  header = ["startAt", "endAt", "value"],
  times = (day, slot) => [utc(day, slot), utc(day, slot + 1)],
) => csv([header, ...days.flatMap((day) => slots(48).map((slot) => [...times(day, slot), use(day, slot)]))]);

export const bytesOf = (text: string) => new TextEncoder().encode(text);

/** The JSON of what `nencho meter` answers, also where the file is refused. Texts are files named by their place. */
export async function meterResult(files, words: string, options = {}) {
  const named = [files].flat().map((file, place) => {
    if (typeof file === "string") return { name: `${place + 1}.csv`, bytes: bytesOf(file) };
    return file instanceof Uint8Array ? { name: "use", bytes: file } : { name: file.name, bytes: bytesOf(file.text) };
  });
  try {
    const { result } = meterAnswer(await readMeter(named, options), words, { book, now: NOW });
    return JSON.parse(JSON.stringify(result));
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, error: { message: error.message } };
    throw error;
  }
}
