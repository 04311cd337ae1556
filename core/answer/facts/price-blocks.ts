import { surchargesFor } from "../../bill/surcharges.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { toYenNumber } from "../../domain/money/millis.js";
import type { Band, Plan } from "../../domain/plan.js";
import { unlessRefused } from "../../domain/refusal.js";
import { adjustmentFor, requireNet } from "../../fuel/adjustment.js";
import type { FactQuestion } from "../../parse/question/fact-question.js";
import type { PriceRow } from "../../report/price-list.js";
import { type TariffInMonth, tariffInMonth } from "../../report/tariff-in-month.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import type { AnswerContext } from "../answer.js";
import type { Block, Fact, Lists } from "../view.js";
import { perKwhText } from "./per-kwh.js";
import { priceLabel, priceUnit } from "./price-labels.js";
import { factText } from "./text.js";

export function priceText(t: Catalogue, row: PriceRow): string {
  if (Number.isNaN(row.price)) return t.names.notOnRecord;
  return row.per === "percent"
    ? `${t.decimal(String(toYenNumber(row.price)))}%`
    : t.withUnit(t.sen(row.price), priceUnit(t, row));
}

export function markedPrice(t: Catalogue, row: PriceRow): string {
  return aboutIf(t, priceText(t, row), row.doubts.length > 0);
}

export function beforeText(t: Catalogue, { before }: TariffInMonth["rows"][number]): string | undefined {
  return before && factText[t.language].prices.before(aboutIf(t, t.sen(before.price), before.doubts.length > 0));
}

/** A rate for each 10 A is seldom what a caller wants, so each contract's charge is worked out. */
function byAmperes({ book, t }: AnswerContext, { query }: FactQuestion, { plan }: TariffInMonth): Fact[] {
  const sizes = plan.basic.kind === "per" ? (plan.contracts.A?.listed ?? []) : [];
  return sizes.flatMap((size) =>
    tariffInMonth(book, { ...query, plan: plan.id, contract: { unit: "A", size } })
      .rows.slice(0, 1)
      .map((row) => ({ label: `${size}A`, value: markedPrice(t, row) })),
  );
}

function hoursAndSeasons(t: Catalogue, { bands, seasons = {} }: Plan): Lists["lists"] {
  const text = factText[t.language].prices;
  const hoursOf = ({ when = [] }: Band): string =>
    t.list(
      when.map(
        ({ days, hours }) =>
          text.days[days] +
          t.span(...(hours.split("-").map((hour) => (hour.includes(":") ? hour : `${hour}:00`)) as [string, string])),
      ),
    );
  return [
    ...(bands.length > 1 ? bands : []).map((band) => ({
      label: t.names.band(band.id, band.name),
      names: hoursOf(band) || text.otherHours,
    })),
    ...Object.entries(seasons).map(([season, months]) => ({
      label: t.names.seasons.get(season) ?? season,
      names: text.seasonMonths(months),
    })),
  ];
}

/** What a bill adds to the plan's own prices in that month, as far as it is on record. */
function addedPerKwh({ book, t }: AnswerContext, { query }: FactQuestion): Fact[] {
  const net = unlessRefused(() => requireNet(adjustmentFor(book, query)));
  const surcharges = unlessRefused(() => surchargesFor(book, query)) ?? [];
  return [
    {
      label: t.names.figures.net,
      value: net ? aboutIf(t, t.withUnit(t.signed(net.amount), t.per.kwh), isEstimated(net)) : t.names.notOnRecord,
    },
    ...surcharges.map(({ id, rate }) => ({ label: t.names.lines[id], value: perKwhText(t, rate) })),
  ];
}

export function priceBlocks(context: AnswerContext, question: FactQuestion, tariff: TariffInMonth): Block[] {
  const { t } = context;
  const text = factText[t.language].prices;
  const prices = tariff.rows.map((row) => ({
    label: priceLabel(t, row),
    value: markedPrice(t, row),
    detail: beforeText(t, row),
  }));
  const sizes = question.contract.unit === "none" ? byAmperes(context, question, tariff) : [];
  const lists = hoursAndSeasons(t, tariff.plan);
  const blocks: (Block | false)[] = [
    { type: "facts", facts: prices },
    sizes.length > 0 && { type: "facts", title: text.bySize, facts: sizes },
    lists.length > 0 && {
      type: "lists",
      title: tariff.plan.bands.length > 2 ? t.bracketed(text.hours, text.firstBandWins) : text.hours,
      lists,
    },
    { type: "facts", title: text.onTop, facts: addedPerKwh(context, question) },
  ];
  return blocks.filter((block) => block !== false);
}

export function planRules(t: Catalogue, { whenUnused, powerFactor, marks }: Plan): string[] {
  const text = factText[t.language].prices;
  const hasRule = powerFactor !== "none" && !marks.includes("power_factor");
  return [
    text.withTax,
    ...(whenUnused === "half" ? [text.halved] : []),
    ...(hasRule ? [text.powerFactor[powerFactor]] : []),
  ];
}
