import type { FuelQuestion } from "../../parse/question/fuel-question.js";
import type { Answer, AnswerContext } from "../answer.js";
import { planListAnswer } from "../bill/plan-list.js";
import { allAreasAnswer } from "./all-areas.js";
import { priceCompareAnswer } from "./compare.js";
import { withDefaultPlanNote } from "./default-plan-note.js";
import { flatRateAnswer } from "./flat-rate.js";
import { noticeAnswer } from "./notice.js";
import { trendAnswer } from "./trend.js";
import { unitPriceAnswer } from "./unit-price.js";

export function answerPrice(context: AnswerContext, question: FuelQuestion): Answer {
  switch (question.kind) {
    case "unit-price":
      return withDefaultPlanNote(context, question.query, unitPriceAnswer(context, question.query, question.kwh));
    case "price-compare":
      return withDefaultPlanNote(context, question.query, priceCompareAnswer(context, question.query, question));
    case "all":
      return allAreasAnswer(context, question.query);
    case "plan-list":
      return planListAnswer(context, question);
    case "trend":
      return withDefaultPlanNote(context, question.query, trendAnswer(context, question.query, question.last));
    case "notice":
      return noticeAnswer(context, question.query.area, question.query.month);
    case "flat-rate":
      return flatRateAnswer(context, question.query, question.contract);
  }
}
