import { type Answer, type AnswerContext, plainView } from "../answer/answer.js";
import { catalogueOf } from "../answer/ask.js";
import { billAnswer } from "../answer/bill/bill.js";
import { monthlyBillsAnswer } from "../answer/bill/bills.js";
import { plansAnswer } from "../answer/bill/plans.js";
import type { BillResult, BillsResult, PlansResult } from "../answer/bill/results.js";
import type { Context } from "../answer/context.js";
import type { Failure } from "../answer/priced.js";
import type { BillRequest } from "../bill/request.js";
import { DEFAULT_AREA } from "../domain/areas.js";
import type { Period } from "../domain/calendar/day.js";
import { tokyoMonth } from "../domain/calendar/month.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { planOfSetup } from "../parse/question/use-words.js";
import { sentenceCalendar } from "../parse/read/sentence/sentences.js";
import type { Catalogue } from "../text/catalogue.js";
import { adminLine, withAdminLine } from "../text/for-admins.js";
import { inWords } from "../text/refusal.js";
import { viewText } from "../text/views.js";
import { todayIn } from "./clock.js";
import type { DemandFacts } from "./demand-facts.js";
import { demandReport } from "./demand-report.js";
import { fileReport, type MeterFacts } from "./file-report.js";
import { meteredUse } from "./metered-use.js";
import { requirePast } from "./possible.js";
import { meterQuestion, type MeterQuestion } from "./question.js";
import type { Readings } from "./readings.js";
import { type MeterScope, meterScope } from "./scope.js";

type PricedResult = BillResult | BillsResult | PlansResult;

export interface MeterAnswer extends Pick<Answer, "view"> {
  result: (Failure & { demand?: DemandFacts }) | (PricedResult & { meter: MeterFacts });
}

function pricedAnswer(context: AnswerContext, readings: Readings, question: MeterQuestion): Answer<PricedResult> {
  const { book } = context;
  const requests = question.setups.map((setup) => {
    // Without a version there is nothing to price by, and the pricing says so.
    const plan = planOfSetup(book, setup);
    return { ...setup, ...(plan ? meteredUse(book, readings, plan, setup) : { kwh: 0 }) };
  }) as [BillRequest, ...BillRequest[]];
  if (question.ranks) {
    return plansAnswer(context, requests, {
      current: question.current,
      allRetailers: question.allRetailers,
      useFor: (plan, { month, period }) => meteredUse(book, readings, plan, { month, period: period as Period }),
    });
  }
  if (requests.length > 1) return monthlyBillsAnswer(context, requests);
  const answer = billAnswer(context, requests[0]);
  answer.result.bands ??= [{ id: planOfSetup(book, requests[0])?.bands[0]?.id ?? "", kwh: answer.result.kwh }];
  return answer;
}

export function failedMeterAnswer(t: Catalogue, refusal: Refusal): MeterAnswer & { result: Failure } {
  const { code } = refusal;
  const message = inWords(refusal).phrase(t);
  const view = plainView(t, {
    tone: "refused",
    figure: viewText[t.language].refusals[code],
    subject: message,
    forAdmins: adminLine(t, refusal.problem),
  });
  return { result: { ok: false, error: { code, message: withAdminLine(t, message, refusal.problem) } }, view };
}

/** Demand needs no prices, so it is shown where the bill is refused too. */
function failedWithDemand(t: Catalogue, refusal: Refusal, { demand, wanted }: MeterScope): MeterAnswer {
  const { result, view } = failedMeterAnswer(t, refusal);
  const { facts, cautions, blocks } = demandReport(
    t,
    demand,
    wanted.map(({ month }) => month),
  );
  return facts ? { result: { ...result, demand: facts }, view: { ...view, cautions, blocks } } : { result, view };
}

/** Prices a meter file on the plan that the words name, or ranks every plan. A refusal comes back as an answer. */
export function meterAnswer(readings: Readings, text: string, context: Context): MeterAnswer {
  const { book, now, area = DEFAULT_AREA } = context;
  const t = catalogueOf(text, context);
  const scope = attempt(() => meterScope(book, readings, text, area, sentenceCalendar(book, tokyoMonth(now))));
  if (scope instanceof Refusal) return failedMeterAnswer(t, scope);
  const outcome = attempt((): MeterAnswer => {
    const question = meterQuestion(readings, scope);
    requirePast(
      readings,
      question.setups.map(({ period }) => period),
      todayIn(now),
    );
    const { facts, cautions, blocks, notes } = fileReport(t, readings, question);
    const { result, view } = pricedAnswer({ book, t, exact: question.exact }, readings, question);
    // A command cannot carry the file, so nothing that asks again is offered.
    for (const block of view.blocks) if (block.type === "bars") for (const bar of block.bars) delete bar.command;
    view.blocks.splice(result.kind === "bill" ? view.blocks.length : 1, 0, ...blocks);
    return {
      result: { ...result, notes: [...result.notes, ...cautions, ...notes], meter: facts },
      view: { ...view, cautions: [...view.cautions, ...cautions], notes: [...view.notes, ...notes], followUps: [] },
    };
  });
  return outcome instanceof Refusal ? failedWithDemand(t, outcome, scope) : outcome;
}
