import { plansIn, versionsOf } from "../../book/plans.js";
import { utilityOf } from "../../book/retailers.js";
import { type Area, AREAS } from "../../domain/areas.js";
import { cached } from "../../domain/cached.js";
import { isRegulated } from "../../domain/contract.js";
import type { Plan } from "../../domain/plan.js";
import { plansOffered } from "../../parse/fields/form-plans.js";
import { joined } from "../../parse/spell/to-words.js";
import type { Catalogue } from "../../text/catalogue.js";
import { manyBillsText } from "../../text/many-bills.js";
import { planName } from "../../text/plan-name.js";
import { type Answer, type AnswerContext, joinedByDots, plainView } from "../answer.js";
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

function groupedBy(plans: readonly Listed[], keyOf: (plan: Listed) => string): [string, Listed[]][] {
  const groups = new Map<string, Listed[]>();
  for (const plan of plans) cached(groups, keyOf(plan), (): Listed[] => []).push(plan);
  return [...groups];
}

function retailerOf(t: Catalogue, { plan, area, retailer }: Listed): string {
  return isRegulated(plan) ? utilityOf(area) : (retailer ?? manyBillsText[t.language].noRetailer);
}

/** A line for each retailer, since a line for each of a hundred plans cannot be read. */
function summary(t: Catalogue, plans: readonly Listed[]): Facts {
  const facts = groupedBy(plans, (plan) => retailerOf(t, plan)).map(([label, own]) => {
    const areas = [...new Set(own.map(({ area }) => t.names.areas[area]))];
    const names = [...new Set(own.map(({ name }) => name))];
    return {
      label,
      value: manyBillsText[t.language].planCount(own.length),
      detail: t.bracketed(t.list(names), t.list(areas)),
    };
  });
  return { type: "facts", facts };
}

function details(t: Catalogue, plans: readonly Listed[], titleOf: (plan: Listed) => string): Facts[] {
  return groupedBy(plans, titleOf).map(([title, own]) => ({
    type: "facts",
    title,
    facts: own.map((plan) => ({ label: plan.name, value: datesOf(t, plan), detail: `plan=${plan.plan}` })),
  }));
}

/** With no area, the named plans of every area. The regulated ones need no name, and are listed only with theirs. */
export function planListAnswer(
  context: AnswerContext,
  { area, retailer }: { area?: Area; retailer?: string },
): Answer<PlanListResult> {
  const { book, t } = context;
  const text = manyBillsText[t.language];
  const found = area
    ? [...plansIn(book, area).filter(({ id }) => isRegulated(id)), ...plansOffered(book, area)]
    : AREAS.flatMap((each) => plansOffered(book, each));
  const plans = found.filter((plan) => !retailer || plan.retailer === retailer).map((plan) => listed(context, plan));
  const isSummary = !area && !retailer;
  const blocks = isSummary
    ? [summary(t, plans)]
    : details(t, plans, (plan) => joinedByDots([t.names.areas[plan.area], retailerOf(t, plan)]));
  return {
    result: { ok: true, kind: "plan-list", plans },
    view: plainView(t, {
      figure: text.planCount(plans.length),
      subject: isSummary ? text.retailerList : text.planList,
      blocks,
    }),
    words: joined(["plans", area, retailer]),
  };
}
