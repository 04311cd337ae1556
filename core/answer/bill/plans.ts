import type { BillRequest } from "../../bill/request.js";
import { plansIn } from "../../book/plans.js";
import type { Certainty } from "../../domain/certainty/certainty.js";
import { isRegulated } from "../../domain/contract.js";
import type { Plan } from "../../domain/plan.js";
import type { Refusal } from "../../domain/refusal.js";
import { badWords, lacksPrices } from "../../parse/problems.js";
import { seriesWords } from "../../parse/spell/bill-words.js";
import { joined } from "../../parse/spell/to-words.js";
import { homePlans } from "../../report/home-plans.js";
import { type RankedPlan, type Ranking, type RankingOptions, rankPlans } from "../../report/ranking.js";
import { manyBillsText } from "../../text/many-bills.js";
import { planName } from "../../text/plan-name.js";
import { inWords, WordedRefusal } from "../../text/refusal.js";
import { type Answer, type AnswerContext, joinedByDots, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import { monthsText } from "./bars.js";
import { contractsText, optionsText } from "./bill-lines.js";
import { doubtsByPlan, rankingBlock, skippedBlocks, verdictOn } from "./ranking-blocks.js";
import { rankingHeadline } from "./ranking-headline.js";
import type { PlansResult } from "./results.js";

/** The likeliest cause: what stops the plan that the customer is on, or else something that is not on record. */
function nonePriced({ skipped }: Ranking, request: BillRequest): Refusal {
  if (request.supply && skipped.length === 0) return badWords({ code: "high-voltage-bill", word: request.supply });
  const refusals = skipped.map(({ refusal }) => refusal);
  const cause =
    skipped.find(({ plan }) => plan.id === request.plan)?.refusal ??
    refusals.find(({ code }) => code === "not-on-record") ??
    refusals[0];
  return new WordedRefusal(
    cause?.code ?? "not-on-record",
    (t) => manyBillsText[t.language].nonePriced(cause ? inWords(cause).phrase(t) : ""),
    undefined,
    // The gap decides the line for admins. Given prices cannot stand in for a ranking, so they are not offered.
    cause && "gap" in cause.problem && !lacksPrices(cause.problem) ? cause.problem : undefined,
  );
}

function entryResult(
  { book, t }: AnswerContext,
  entry: RankedPlan,
  request: BillRequest,
): PlansResult["results"][number] {
  const { estimated, notes, reasons, range } = priced({ book, t }, "plans", request, entry, String);
  const { plan, total, saving } = entry;
  const names = { plan: plan.id, name: planName(t, plan), retailer: plan.retailer };
  return {
    ...names,
    total: String(total),
    saving: saving ? String(saving.total) : null,
    estimated,
    range,
    notes,
    reasons,
  };
}

/** The requests are one customer's bills, a month or a period each. */
export function plansAnswer(
  context: AnswerContext,
  requests: readonly [BillRequest, ...BillRequest[]],
  options: RankingOptions,
): Answer<PlansResult> {
  const { book, t } = context;
  const [request] = requests;
  const ranking = rankPlans(book, requests, { ...options, exact: context.exact });
  const { ranked, skipped, current, cheapest } = ranking;
  const [first] = ranked;
  if (!first) throw nonePriced(ranking, request);
  const text = manyBillsText[t.language];
  const certainty: Certainty = { doubts: ranked.flatMap(({ doubts }) => doubts), remarks: [] };
  const ownRefusal = skipped.find(({ plan }) => plan.id === options.current)?.refusal;
  const cautions = ownRefusal ? [t.headed(text.current, inWords(ownRefusal).phrase(t))] : [];
  if (request.bands && isRegulated(request.plan)) cautions.push(text.ownHours);
  const headline = rankingHeadline(t, ranking, first);
  const kwh = first.bills.reduce((sum, bill) => sum + bill.request.kwh, 0);
  const view = pricedView(context, request, certainty, {
    figure: headline.figure,
    subject: joinedByDots([
      text.ranking,
      t.names.areas[request.area],
      monthsText(t, requests),
      `${contractsText(t, requests)} ${t.whole(kwh)} kWh`.trim(),
      optionsText(t, request),
    ]),
    blocks: [rankingBlock(t, ranking), ...skippedBlocks(t, ranking)],
  });
  view.qualifier = joinedByDots([headline.qualifier, view.qualifier]);
  view.cautions = cautions;
  view.reasons = doubtsByPlan(t, ranking);
  const countIn = (plans: Plan[]): number => plans.filter(({ supply }) => supply === first.plan.supply).length;
  const hasCompetitors = countIn(plansIn(book, request.area)) > countIn(homePlans(book, request.area, options.current));
  if (hasCompetitors && !options.allRetailers) view.notes.push(text.competitorsLeftOut);
  const base = priced(context, "plans", request, certainty, String);
  const result: PlansResult = {
    ...base,
    notes: [...base.notes, verdictOn(t, ranking), ...cautions],
    current: current?.plan.id ?? null,
    cheapest: cheapest?.plan.id ?? null,
    results: ranked.map((entry) => entryResult(context, entry, request)),
    skipped: skipped.map(({ plan, refusal }) => ({
      plan: plan.id,
      name: planName(t, plan),
      code: refusal.problem.code,
      why: inWords(refusal).phrase(t),
    })),
  };
  return {
    result,
    view,
    words: options.useFor
      ? undefined
      : joined([seriesWords(requests), "plans", options.allRetailers && "all-retailers"]),
  };
}
