import type { BillRequest } from "../../bill/request.js";
import { contractWord, isRegulated } from "../../domain/contract.js";
import type { Plan } from "../../domain/plan.js";
import type { BillQuestion } from "../../parse/question/bill-question.js";
import type { Question } from "../../parse/question/question.js";
import { planOfSetup } from "../../parse/question/use-words.js";
import type { Blank } from "../../parse/spell/edits/edit.js";
import type { Catalogue } from "../../text/catalogue.js";
import { outlookText } from "../../text/outlook.js";
import { planName } from "../../text/plan-name.js";
import { suggestingText } from "../../text/suggesting.js";
import { type AnswerContext, joinedByDots } from "../answer.js";
import { monthsText } from "../bill/bars.js";
import { optionsText } from "../bill/bill-lines.js";
import { priceViewText } from "../price/text.js";
import type { View } from "../view.js";

type Request = Omit<BillRequest, "kwh"> & { kwh?: number };

function useText(t: Catalogue, { kwh, bands = {} }: Request, plan: Plan | undefined): string | undefined {
  const nameOf = (id: string): string => plan?.bands.find((band) => band.id === id)?.name ?? id;
  const byBand = Object.entries(bands).map(([id, used]) => `${nameOf(id)} ${t.whole(used)} kWh`);
  return byBand.length > 0 ? joinedByDots(byBand) : kwh === undefined ? undefined : `${t.whole(kwh)} kWh`;
}

/** A stand-in is never shown as if the user had given it, and nor is the regulated plan that follows from one. */
function partsOf(
  { book, t }: AnswerContext,
  request: Request,
  blanks: readonly Blank[],
  months: string = t.billOf(request.month),
): string[] {
  const { area, contract, period, move, days, slipPrice } = request;
  const text = suggestingText[t.language];
  const plan = planOfSetup(book, request);
  const lacksContract = blanks.includes("contract");
  return [
    t.names.areas[area],
    months,
    plan && !(lacksContract && isRegulated(plan.id)) && [plan.retailer, planName(t, plan)].filter(Boolean).join(" "),
    lacksContract ? text.blanks.contract : contractWord(contract),
    blanks.includes("kwh") ? text.blanks.kwh : useText(t, request, plan),
    period && t.period(period),
    move && t.names.moves[move],
    days?.of && t.answers.partOf(days.supplied, days.of),
    slipPrice !== undefined && `${priceViewText[t.language].fuelAdjustment} ${t.sen(slipPrice)}`,
    optionsText(t, { kwh: 0, ...request }),
    request.outlook && outlookText[t.language].labels.outlook,
  ].filter((part): part is string => Boolean(part));
}

function billConditions(context: AnswerContext, question: BillQuestion, blanks: readonly Blank[]): string[] {
  const { t } = context;
  const { kinds, against } = suggestingText[t.language];
  const parts = partsOf(
    context,
    question.request,
    blanks,
    "requests" in question && question.kind !== "areas" && question.kind !== "check-any-contract"
      ? monthsText(t, question.requests)
      : undefined,
  );
  const quoted = "quoted" in question && question.quoted !== undefined ? [t.yen(t.whole(question.quoted))] : [];
  switch (question.kind) {
    case "bill":
    case "months":
      return [kinds.bill, ...parts];
    case "areas":
      return [kinds.areas, ...parts.slice(1)];
    case "plans":
    case "kwh":
      return [kinds[question.kind], ...parts, ...quoted];
    case "compare": {
      const own = partsOf(context, question.other, []).filter(
        (part) => !partsOf(context, question.request, []).includes(part),
      );
      return [kinds.compare, ...parts, against(own.join(" ") || t.billOf(question.other.month))];
    }
    default:
      return [kinds.check, ...parts, ...quoted];
  }
}

/** What a suggestion would ask, in the reader's language and with the defaults that it would take. */
export function conditionsOf(context: AnswerContext, question: Question, view: View, blanks: readonly Blank[]): string {
  if ("request" in question) return joinedByDots(billConditions(context, question, blanks));
  const isOutlook = "query" in question && question.query.outlook;
  return joinedByDots([view.subject, isOutlook && outlookText[context.t.language].labels.outlook]);
}
