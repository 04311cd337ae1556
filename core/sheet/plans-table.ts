import { joinedByDots } from "../answer/answer.js";
import type { Plan } from "../domain/plan.js";
import { areaOf, billingMonthField, calendarOf, readRankingOptions } from "../parse/fields/arguments.js";
import { fieldText, isBlank, readAreaField, readContractWords, readKwhField } from "../parse/fields/fields.js";
import { badWords } from "../parse/problems.js";
import { seriesQuestion, type SeriesQuestion } from "../parse/question/series-question.js";
import { fillSlot } from "../parse/read/words.js";
import { rankPlans } from "../report/ranking.js";
import { planName } from "../text/plan-name.js";
import { inWords } from "../text/refusal.js";
import type { Value } from "./cells.js";
import { noteRows, spilling } from "./spill.js";
import { isExact, requireCurrentRates, statusText } from "./status.js";
import { sheetText } from "./text.js";

/** The plans that fit, cheapest first, then those that could not be priced and why. */
export const plansTable = spilling((sheet, t, [contract, kwh, month, area, options]) => {
  const calendar = calendarOf(sheet);
  const words = readRankingOptions(options, calendar, readContractWords(contract, calendar));
  const { exact, bands } = words.meanings;
  if (!bands || !isBlank(kwh)) fillSlot(words, ["kwh", readKwhField(kwh, calendar)], fieldText(kwh));
  const { request, current, allRetailers } = seriesQuestion(
    sheet.book,
    words,
    areaOf(sheet, readAreaField(area, calendar), words),
    billingMonthField(month, words, calendar),
  ) as Extract<SeriesQuestion, { kind: "plans" }>;
  requireCurrentRates(sheet, exact);
  const ranking = rankPlans(sheet.book, [request], { current, exact, allRetailers });
  const { ranked, skipped, cheapest } = ranking;
  const cause = skipped.find(({ plan }) => plan.id === request.plan) ?? skipped[0];
  if (ranked.length === 0 && cause) throw cause.refusal;
  if (ranked.length === 0 && request.supply) throw badWords({ code: "high-voltage-bill", word: request.supply });

  const text = sheetText[t.language].plans;
  const isSure = ranked.every((entry) => isExact(sheet, entry));
  const cheapestLabel = isSure || !cheapest ? text.cheapest : t.bracketed(text.cheapest, t.names.estimate);
  const rowOf = (plan: Plan, ...figures: Value[]): Value[] => [
    planName(t, plan),
    ...figures,
    plan.retailer ?? "",
    plan.id,
  ];
  return [
    [text.plan, t.names.figures.total, text.saving, t.names.figures.status, text.retailer, "id"],
    ...ranked.map((entry) => {
      const isCurrent = entry === ranking.current;
      const status = joinedByDots([statusText(sheet, t, entry, String), isCurrent && text.current]);
      return rowOf(entry.plan, entry.total, isCurrent ? 0 : (entry.saving?.total ?? ""), status);
    }),
    ...skipped.map(({ plan, refusal }) => rowOf(plan, "", "", `skipped: ${inWords(refusal).phrase(t)}`)),
    [cheapestLabel, cheapest ? planName(t, cheapest.plan) : text.tooClose],
    [t.names.figures.month, t.month(request.month)],
    ...(request.bands && !current ? [[t.names.figures.note, text.ownHours]] : []),
    ...noteRows(sheet, t, { remarks: [] }),
  ];
});
