import { LARGEST_LOW_VOLTAGE_SIZE } from "../../domain/contract.js";
import { Exact } from "../../domain/money/exact.js";
import { NUMBER, plainNumber, quantityRead } from "./quantities.js";
import { matchAt, meaningIn, type Read, slotOf, type Token, unread } from "./token.js";

// A use that is not given in kWh.

export function kilowattsOf(read: Read): string | undefined {
  const size = meaningIn(read, "size");
  return size?.unit === "kW" ? size.value : undefined;
}

/** People drop the h. Nothing for any other quantity. */
export function kilowattsAsUse(read: Read, typed: string): Read | undefined {
  const value = kilowattsOf(read);
  if (value === undefined) return undefined;
  return { ...quantityRead("kwh", value, typed, read.end), assumption: (t) => t.kilowattsRead(typed, value) };
}

/** No contract is that large, so it can only be a use. */
export function isTooLargeAContract(read: Read): boolean {
  return Number(kilowattsOf(read)) > LARGEST_LOW_VOLTAGE_SIZE;
}

/** Beside an ampere contract, kW is the use, unless it may be a second contract. */
export function readKilowatts(tokens: Token[]): void {
  if (!tokens.some((token) => kilowattsOf(token) !== undefined)) return;
  const inAmperes = (token: Token): boolean => meaningIn(token, "size")?.unit === "A";
  if (!tokens.some(inAmperes)) return;
  const lacksUse = !tokens.some(
    (token) => ["kwh", "bands", "total"].includes(slotOf(token) ?? "") || token.kind === "number",
  );
  tokens.forEach((token, index) => {
    const use = (lacksUse || isTooLargeAContract(token)) && kilowattsAsUse(token, token.typed);
    if (use) tokens[index] = { ...use, start: token.start, typed: token.typed };
  });
}

function useBetween(previous: string, current: string, end: number): Read {
  const use = new Exact(current).minus(previous);
  if (use.isNegative()) return unread({ code: "meter-backwards", previous, current }, end);
  const kwh = use.toFixed();
  return {
    ...quantityRead("kwh", kwh, `${previous}→${current}`, end),
    remark: (t) => t.meterRead(previous, current, kwh),
  };
}

const TWO_READINGS = new RegExp(
  `(${NUMBER}) ?(?:→|⇒|[-=]>|(?<=(?:メーター|指針|指示数)\\D{0,3}[\\d,.]+)から) ?(${NUMBER})(?: ?kwh)?(?![\\da-z年月日円]|[-/.]\\d)`,
  "iy",
);
const MONTH_LIKE = /^20\d\d(?:0[1-9]|1[0-2])$/;

/** Reads `12345→12595`. A short pair such as 250→300 is more likely a change in use, and is not read. */
export function meterReadingsAt(text: string, start: number): Read | undefined {
  const [word, previous = "", current = ""] = matchAt(TWO_READINGS, text, start) ?? [];
  if (!word || !/^[\d,]{4}/.test(current) || (MONTH_LIKE.test(previous) && MONTH_LIKE.test(current))) return undefined;
  return useBetween(plainNumber(previous), plainNumber(current), start + word.length);
}

/** Makes one use of 前回指示数 and 今回指示数. One without the other is refused. */
export function pairMeterReadings(tokens: Token[]): void {
  const readings = tokens.filter((token) => token.kind === "meter");
  const [previous, current] = [false, true].map((isCurrent) => readings.find((token) => token.isCurrent === isCurrent));
  for (const token of readings) {
    const { start, end, typed } = token;
    const read: Read =
      !previous || !current || readings.length > 2
        ? unread({ code: "needs-both-readings", word: typed }, end)
        : token === current
          ? useBetween(previous.value, current.value, end)
          : { kind: "small", end };
    tokens[tokens.indexOf(token)] = { ...read, start, typed };
  }
}
