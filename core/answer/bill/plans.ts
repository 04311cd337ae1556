import type { BillRequest } from "../../bill/request.js";
import { isEstimated, type Certainty } from "../../domain/certainty/certainty.js";
import { contractWord, isRegulated } from "../../domain/contract.js";
import type { Refusal } from "../../domain/refusal.js";
import { seriesWords } from "../../parse/bill-words.js";
import { rankPlans, type RankedPlan, type Ranking, type RankingOptions } from "../../report/ranking.js";
import { catalogues, type Catalogue } from "../../text/catalogue.js";
import { manyBillsText } from "../../text/many-bills.js";
import { planName } from "../../text/plan-name.js";
import { inWords, WordedRefusal } from "../../text/refusal.js";
import { dotted, marked, priced, pricedView, rangeText, type Answer, type Answering } from "../answer.js";
import type { Bars, Facts } from "../view.js";
import { barOf, monthsText } from "./bars.js";
import { optionsText, totalText } from "./bill-lines.js";
import type { PlansResult } from "./results.js";

/** Retailers' plans often share a name, and the retailer then tells them apart. */
function labelsOf(t: Catalogue, { ranked, skipped }: Ranking): (plan: RankedPlan["plan"]) => string {
  const names = [...ranked, ...skipped].map(({ plan }) => plan.name);
  const regulatedNames = Object.values(catalogues.ja.names.plans);
  return (plan) => {
    const isShared = names.indexOf(plan.name) !== names.lastIndexOf(plan.name) || regulatedNames.includes(plan.name);
    return isShared ? t.aside(plan.name, plan.retailer ?? plan.id) : planName(t, plan);
  };
}

function savingText(t: Catalogue, { saving }: RankedPlan): string | undefined {
  if (!saving) return undefined;
  const text = manyBillsText(t);
  const amount = totalText(t, { ...saving, total: Math.abs(saving.total) });
  if (saving.total === 0) return marked(text.same, isEstimated(saving));
  return saving.total > 0 ? text.saves(amount) : text.costsMore(amount);
}

function rankingBlock(t: Catalogue, ranking: Ranking): Bars {
  const { byPlan: title, current } = manyBillsText(t);
  const labelOf = labelsOf(t, ranking);
  const bars = ranking.ranked.map((entry) => ({
    ...barOf(t, labelOf(entry.plan), entry, entry.bills.length === 1 ? entry.bills[0]?.request : undefined),
    mark: entry === ranking.current ? ("current" as const) : entry === ranking.cheapest ? ("best" as const) : undefined,
  }));
  const facts = ranking.ranked.map((entry) => ({
    label: labelOf(entry.plan),
    value: totalText(t, entry),
    detail: dotted([
      entry === ranking.current ? current : savingText(t, entry),
      entry.range && rangeText(t, entry.range, t.whole),
    ]),
  }));
  return { type: "bars", title, bars, digest: { type: "facts", title, facts } };
}

function skippedBlocks(t: Catalogue, ranking: Ranking): Facts[] {
  const { whySkipped, skipped: title } = manyBillsText(t);
  const labelOf = labelsOf(t, ranking);
  const whyOf = ({ code, problem }: Refusal): string =>
    (whySkipped as Record<string, string>)[problem.code] ?? whySkipped[code];
  const reasons = new Set(ranking.skipped.map(({ refusal }) => whyOf(refusal)));
  const facts = [...reasons].map((label) => {
    const plans = ranking.skipped.filter(({ refusal }) => whyOf(refusal) === label).map(({ plan }) => labelOf(plan));
    return { label, value: String(plans.length), detail: t.list(plans) };
  });
  return facts.length > 0 ? [{ type: "facts", title, facts }] : [];
}

function verdictOn(t: Catalogue, ranking: Ranking): string {
  const text = manyBillsText(t);
  const { cheapest, ranked } = ranking;
  if (!cheapest) return text.tooClose;
  const name = labelsOf(t, ranking)(cheapest.plan);
  if (ranked.length === 1) return text.onlyPlan(name);
  return ranked.some(isEstimated) ? text.cheapestByEstimate(name) : text.cheapest(name);
}

/** The likeliest cause: what stops the plan that the customer is on, or else something that is not on record. */
function nonePriced({ skipped }: Ranking, request: BillRequest): Refusal {
  const refusals = skipped.map(({ refusal }) => refusal);
  const cause =
    skipped.find(({ plan }) => plan.id === request.plan)?.refusal ??
    refusals.find(({ code }) => code === "not-on-record") ??
    refusals[0];
  return new WordedRefusal(cause?.code ?? "not-on-record", (t) =>
    manyBillsText(t).nonePriced(cause ? inWords(cause).phrase(t) : ""),
  );
}

function entryResult({ book, t }: Answering, entry: RankedPlan, request: BillRequest): PlansResult["results"][number] {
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
  answering: Answering,
  requests: readonly [BillRequest, ...BillRequest[]],
  options: RankingOptions,
): Answer<PlansResult> {
  const { book, t } = answering;
  const [request] = requests;
  const ranking = rankPlans(book, requests, { ...options, exact: answering.exact });
  const { ranked, skipped, current, cheapest } = ranking;
  const [first] = ranked;
  if (!first) throw nonePriced(ranking, request);
  const text = manyBillsText(t);
  const certainty: Certainty = { doubts: ranked.flatMap(({ doubts }) => doubts), remarks: [] };
  const ownRefusal = skipped.find(({ plan }) => plan.id === options.current)?.refusal;
  const verdicts = [
    verdictOn(t, ranking),
    ...(ownRefusal ? [t.headed(text.current, inWords(ownRefusal).phrase(t))] : []),
  ];
  if (request.bands && isRegulated(request.plan)) verdicts.push(text.ownHours);
  const kwh = first.bills.reduce((sum, bill) => sum + bill.request.kwh, 0);
  const view = pricedView(answering, request, certainty, t.whole, {
    figure: totalText(t, first),
    hasManyFigures: true,
    subject: dotted([
      text.ranking,
      t.names.areas[request.area],
      monthsText(t, requests),
      `${contractWord(request.contract)} ${t.whole(kwh)} kWh`.trim(),
      optionsText(t, request),
    ]),
    blocks: [rankingBlock(t, ranking), ...skippedBlocks(t, ranking)],
  });
  // The verdict leads. Why each estimate is one follows the figures.
  view.notes.unshift(...view.cautions);
  view.cautions = verdicts;
  const base = priced(answering, "plans", request, certainty, String);
  const result: PlansResult = {
    ...base,
    notes: [...base.notes, ...verdicts],
    current: current?.plan.id ?? null,
    cheapest: cheapest?.plan.id ?? null,
    results: ranked.map((entry) => entryResult(answering, entry, request)),
    skipped: skipped.map(({ plan, refusal }) => ({
      plan: plan.id,
      name: planName(t, plan),
      code: refusal.problem.code,
      why: inWords(refusal).phrase(t),
    })),
  };
  return { result, view, words: options.useFor ? undefined : `${seriesWords(requests)} plans` };
}
