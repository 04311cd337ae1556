import type { FuelQuestion } from "../../parse/question/fuel-question.js";
import type { Answer, Answering } from "../answer.js";
import { planListAnswer } from "../bill/plan-list.js";
import { allAreasAnswer } from "./all-areas.js";
import { priceCompareAnswer } from "./compare.js";
import { flatRateAnswer } from "./flat-rate.js";
import { noticeAnswer } from "./notice.js";
import { trendAnswer } from "./trend.js";
import { unitPriceAnswer } from "./unit-price.js";

export function answerPrice(answering: Answering, question: FuelQuestion): Answer {
  switch (question.kind) {
    case "unit-price":
      return unitPriceAnswer(answering, question.query, question.kwh);
    case "price-compare":
      return priceCompareAnswer(answering, question.query, question.other);
    case "all":
      return allAreasAnswer(answering, question.query);
    case "plan-list":
      return planListAnswer(answering, question.area);
    case "trend":
      return trendAnswer(answering, question.query, question.last);
    case "notice":
      return noticeAnswer(answering, question.query.area, question.query.month);
    case "flat-rate":
      return flatRateAnswer(answering, question.query, question.contract);
  }
}
