import type { RateBook } from "../../book/book.js";
import { highVoltageFor, marketPricesFor } from "../../book/lookup.js";
import { isSameValue } from "../../book/same-value.js";
import type { AnyRow } from "../../book/tables.js";
import { AREAS, type Area } from "../../domain/areas.js";
import { addDays, daysIn, monthOf, type Period } from "../../domain/calendar/day.js";
import { addMonths, eachMonth } from "../../domain/calendar/month.js";
import { SEN, toDecimalText } from "../../domain/money/millis.js";
import { divideHalfAway } from "../../domain/money/rounding.js";
import { marketWindow } from "../../fuel/market.js";
import { badInput } from "../../text/refusal.js";
import { phrase, type Entry, type Reading } from "../reading.js";
import { SLOTS_A_DAY, type SpotPrices } from "./spot-prices.js";

const SOURCE = "computed from JEPX's spot results";
// A window is written with one digit for its months back.
const MOST_MONTHS_BACK = 9;

/** A window's prices, a day to each list; undefined unless every half hour is there. */
function daysOf(spot: SpotPrices, area: Area, window: Period): number[][] | undefined {
  const days = Array.from(
    { length: daysIn(window) },
    (_, index) => spot.get(addDays(window.first, index))?.[area] ?? [],
  );
  return days.every((prices) => Object.keys(prices).length === SLOTS_A_DAY) ? days : undefined;
}

function meanOf(sen: number[]): string {
  return toDecimalText(
    divideHalfAway(
      sen.reduce((sum, price) => sum + price, 0),
      sen.length,
    ) * SEN,
  );
}

/** The all-day and daytime means of every window that a high-voltage formula takes and the prices cover whole. */
export function marketEntries(book: RateBook, spot: SpotPrices): Reading {
  const days = [...spot.keys()].sort();
  const [first = "", last = ""] = [days[0], days.at(-1)];
  const entries: Entry[] = [];
  const holed: string[] = [];
  for (const month of eachMonth(monthOf(first), addMonths(monthOf(last), MOST_MONTHS_BACK))) {
    for (const area of AREAS) {
      const formula = highVoltageFor(book, area, { month });
      for (const firstDay of [false, true]) {
        const window = formula && marketWindow(formula, month, firstDay);
        if (!window || window.first < first || window.last > last) continue;
        const prices = daysOf(spot, area, window);
        if (!prices) {
          holed.push(`${area} ${month}`);
          continue;
        }
        const daytime = formula.daytime.split("-").map((hour) => Number(hour) * 2);
        const means = {
          all_day: meanOf(prices.flat()),
          daytime: meanOf(prices.flatMap((day) => day.slice(...daytime))),
        };
        const key = { area, month, first_day: firstDay ? "yes" : "no" };
        const recorded = marketPricesFor(book, area, month, firstDay);
        const isRecorded = Object.entries({ ...window, ...means }).every(([name, value]) =>
          isSameValue((recorded as AnyRow | undefined)?.[name] ?? "", value, name),
        );
        entries.push({
          table: "market-prices",
          cells: { ...key, ...window, ...means, ...(!isRecorded && { source: SOURCE }) },
          refuse: (problem, column) => badInput((t) => t.headed(`${area} ${month} ${column}`, problem(t))),
        });
      }
    }
  }
  return {
    entries,
    notes: [phrase((i) => i.spotReach(first, last, entries.length))],
    warnings: holed.length > 0 ? [phrase((i) => i.spotHoles([...new Set(holed)]))] : [],
  };
}
