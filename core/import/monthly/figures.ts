import { isCell } from "../../book/cells.js";
import { addMonths, eachMonth, type Month, monthOfYear, monthsApart, toMonth } from "../../domain/calendar/month.js";
import { LIMITS } from "../../domain/limits.js";
import { badFile } from "../../files/grid.js";
import { fileText } from "../../files/text.js";
import { MEASURES, scaleOf } from "../../files/units.js";
import { earliestFrom, nearestTo } from "../../parse/read/dates/years.js";
import { facetsOfAside, type Surroundings } from "../around/surroundings.js";
import { phrase, unreadable } from "../reading.js";
import { figureValue } from "../tables/figure-values.js";
import type { FigureCell } from "./figure-cells.js";
import type { Facets } from "./words.js";

/** One month's figure, in yen. */
export interface Figure extends Pick<FigureCell, "facets" | "heading" | "refuse" | "remark"> {
  month: Month;
  value: string;
}

const SURCHARGE_YEAR = { first: 5, last: 4 };
const FISCAL_YEAR_START = 4;
const LONGEST_STEP = 3;

/** Where no word says which figure it is, its shape may. */
function figureOf({ figure, isUnitPrice, area, withSubsidy, from, to }: Facets): Facets["figure"] {
  if (figure) return figure;
  if (from) return monthOfYear(from) === SURCHARGE_YEAR.first && to === addMonths(from, 11) ? "surcharge" : undefined;
  return isUnitPrice || area || withSubsidy !== undefined ? "price" : undefined;
}

function monthOf(facets: Facets, previous?: Month): Month | undefined {
  const { month, monthOfYear: number, year, isFiscalYear, isYearCarried, isUse } = facets;
  if (month || !number) return month;
  const billed = (named: Month): Month => addMonths(named, isUse ? 1 : 0);
  if (year) {
    const inThatYear = billed(toMonth(year + (isFiscalYear && number < FISCAL_YEAR_START ? 1 : 0), number));
    if (!isYearCarried || !previous || Math.abs(monthsApart(previous, inThatYear)) <= 6) return inThatYear;
    // 2029年 12月, then 1月 with no year of its own, is in 2030.
    const nearest = nearestTo(previous)(monthOfYear(inThatYear));
    return Math.abs(monthsApart(previous, nearest)) <= LONGEST_STEP ? nearest : undefined;
  }
  // 2025年12月, then 1月.
  const next = previous && billed(earliestFrom(addMonths(previous, -1))(number));
  return previous && next === addMonths(previous, 1) ? next : undefined;
}

function monthsOf(facets: Facets, previous: Month | undefined): Month[] {
  const { figure, from, to, year } = facets;
  const month = monthOf(facets, previous);
  if (month) return from && month < from ? [] : [month];
  if (figure !== "surcharge") return from && to ? eachMonth(from, to) : [];
  const first = from ?? (year && !facets.monthOfYear ? toMonth(year, SURCHARGE_YEAR.first) : undefined);
  return first ? eachMonth(first, to ?? earliestFrom(first)(SURCHARGE_YEAR.last)) : [];
}

function valueOf(cell: FigureCell, { supply }: Facets, titleUnits: string[], hasDecimalCommas?: boolean): string {
  const isBlock = supply === "block";
  // A title's 円/kWh does not rule out a column for the block.
  const qualifiers = [...titleUnits.map((unit) => (isBlock ? unit.replace("/kwh", "") : unit)), ...cell.units];
  const measure = isBlock ? MEASURES.yen : MEASURES.yenPerKwh;
  const value = figureValue(cell.text, { kind: "price", measure, qualifiers, hasDecimalCommas });
  if (typeof value !== "string") throw cell.refuse((t) => fileText[t.language].unknownQualifier(value.refused));
  // A figure that is fine as it stands may be impossible in the unit that a title gives it.
  const units = qualifiers.filter((unit) => scaleOf(unit, measure) !== 0);
  if (!isCell("price", value)) throw cell.refuse(unreadable([cell.text, ...new Set(units)].join(" "), "price"));
  return value;
}

/** Settles each cell's figure, months and value, from its own labels first and then from what surrounds the table. */
export function figuresOf(cells: readonly FigureCell[], around: Surroundings, hasDecimalCommas?: boolean): Figure[] {
  const previous = new Map<string, Month>();
  let count = 0;
  return cells.flatMap((cell): Figure[] => {
    const { heading, refuse, remark } = cell;
    const ofRemark = remark && facetsOfAside(remark);
    const facets = {
      ...around.facets,
      ...(cell.facets.year && { isFiscalYear: undefined }),
      ...ofRemark,
      ...cell.facets,
    };
    facets.figure = figureOf({ ...facets, area: cell.facets.area });
    if (around.disputed.includes("figure") && !cell.facets.figure && !around.facets.figure) facets.figure = undefined;
    if (!facets.figure) throw refuse(phrase((i) => i.whichFigure));
    const open = (["area", "supply", "withSubsidy", "capped", "isRegulated"] as const).find(
      (key) => around.disputed.includes(key) && facets[key] === undefined,
    );
    if (open && (facets.figure === "price" || facets.figure === "net"))
      throw refuse(phrase((i) => i.titleDisputes[open]));

    const series = [
      facets.figure,
      facets.area,
      facets.supply,
      facets.plan,
      cell.facets.withSubsidy,
      cell.facets.capped,
    ].join();
    const before = previous.get(series);
    const months = monthsOf(facets, before);
    const [first] = months;
    // Under a title's one year, months that run on past its end would be filed under its start.
    const step = first && before && facets.monthOfYear && !cell.facets.year ? monthsApart(before, first) : 0;
    const wraps = step < -6 || step >= 12 - LONGEST_STEP;
    if (!first || wraps) throw refuse(phrase((i) => i.whichMonth));
    previous.set(series, first);
    if ((count += months.length) > LIMITS.importRows) throw badFile((f) => f.tooManyRows(LIMITS.importRows));
    const value = valueOf(cell, facets, [...around.units, ...(remark?.units ?? [])], hasDecimalCommas);
    return months.map((month) => ({ facets, heading, refuse, remark, month, value }));
  });
}
