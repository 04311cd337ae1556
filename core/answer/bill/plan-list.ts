import { plansIn, versionsOf } from "../../book/plans.js";
import { AREAS, type Area } from "../../domain/areas.js";
import { isRegulated } from "../../domain/contract.js";
import type { Plan } from "../../domain/plan.js";
import type { Catalogue } from "../../text/catalogue.js";
import { manyBillsText } from "../../text/many-bills.js";
import { planName } from "../../text/plan-name.js";
import { joinedByDots, plainView, type Answer, type AnswerContext } from "../answer.js";
import type { Facts } from "../view.js";
import type { PlanListResult } from "./results.js";

type Listed = PlanListResult["plans"][number];

function listed({ book, t }: AnswerContext, plan: Plan): Listed {
  const { id, area, retailer, aliases = [], bands } = plan;
  return {
    plan: id,
    area,
    name: planName(t, plan),
    aliases,
    retailer,
    bands: bands.map((band) => ({ id: band.id, name: band.name })),
    versions: versionsOf(book, area, id).map(({ from, to = null }) => ({ from, to })),
  };
}

function datesOf(t: Catalogue, { versions }: Listed): string {
  const { date, since } = manyBillsText[t.language];
  const [from = "", to] = [versions[0]?.from, versions.at(-1)?.to];
  return to ? t.span(date(from), date(to)) : since(date(from));
}

/** With no area, the named plans of every area. The regulated ones need no name, and are listed only with theirs. */
export function planListAnswer(context: AnswerContext, area: Area | undefined): Answer<PlanListResult> {
  const { book, t } = context;
  const text = manyBillsText[t.language];
  const found = area
    ? plansIn(book, area)
    : AREAS.flatMap((each) => plansIn(book, each)).filter(({ id }) => !isRegulated(id));
  const plans = found.map((plan) => listed(context, plan));
  const blocks = [...new Set(plans.map((plan) => plan.area))].map((each): Facts => ({
    type: "facts",
    title: t.names.areas[each],
    facts: plans
      .filter((plan) => plan.area === each)
      .map((plan) => ({
        label: plan.name,
        value: datesOf(t, plan),
        detail: joinedByDots([plan.retailer, `plan=${plan.plan}`]),
      })),
  }));
  return {
    result: { ok: true, kind: "plan-list", plans },
    view: plainView(t, { figure: text.planCount(plans.length), subject: text.planList, blocks }),
    words: `plans ${area ?? ""}`.trim(),
  };
}
