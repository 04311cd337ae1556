import { cached } from "../../domain/cached.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { Refusal } from "../../domain/refusal.js";
import type { RankedPlan, Ranking } from "../../report/ranking.js";
import { type Catalogue, catalogues } from "../../text/catalogue.js";
import { manyBillsText } from "../../text/many-bills.js";
import { planName } from "../../text/plan-name.js";
import { wordDoubts } from "../../text/reasons.js";
import { joinedByDots, rangeText } from "../answer.js";
import type { Bars, Facts } from "../view.js";
import { barOf } from "./bars.js";
import { totalText } from "./bill-lines.js";
/** A name such as Sプラン says little among several retailers' plans, or where another plan has it too. */
export function labelsOf(t: Catalogue, { ranked, skipped }: Ranking): (plan: RankedPlan["plan"]) => string {
  const plans = [...ranked, ...skipped].map(({ plan }) => plan);
  const names = plans.map((plan) => planName(catalogues.ja, plan));
  const hasRivals = new Set(plans.flatMap(({ retailer }) => retailer ?? [])).size > 1;
  return (plan) => {
    const isShared = names.indexOf(plan.name) !== names.lastIndexOf(plan.name);
    const aside = isShared ? (plan.retailer ?? plan.id) : hasRivals && plan.retailer;
    return aside ? t.bracketed(plan.name, aside) : planName(t, plan);
  };
}

function savingText(t: Catalogue, { saving }: RankedPlan): string | undefined {
  if (!saving) return undefined;
  const text = manyBillsText[t.language];
  const amount = totalText(t, { ...saving, total: Math.abs(saving.total) });
  if (saving.total === 0) return isEstimated(saving) ? text.aboutSame : text.same;
  return saving.total > 0 ? text.saves(amount) : text.costsMore(amount);
}

export function rankingBlock(t: Catalogue, ranking: Ranking): Bars {
  const { byPlan: title, current } = manyBillsText[t.language];
  const labelOf = labelsOf(t, ranking);
  const bars = ranking.ranked.map((entry) => ({
    ...barOf(t, labelOf(entry.plan), entry, entry.bills.length === 1 ? entry.bills[0]?.request : undefined),
    highlight:
      entry === ranking.current ? ("current" as const) : entry === ranking.cheapest ? ("best" as const) : undefined,
  }));
  const facts = ranking.ranked.map((entry) => ({
    label: labelOf(entry.plan),
    value: totalText(t, entry),
    detail: joinedByDots([
      entry === ranking.current ? current : savingText(t, entry),
      entry.range && rangeText(t, entry.range, t.whole),
    ]),
  }));
  return { type: "bars", title, bars, digest: { type: "facts", title, facts } };
}

export function skippedBlocks(t: Catalogue, ranking: Ranking): Facts[] {
  const { whySkipped, skipped: title } = manyBillsText[t.language];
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

export function verdictOn(t: Catalogue, ranking: Ranking): string {
  const text = manyBillsText[t.language];
  const { cheapest, ranked } = ranking;
  if (!cheapest) return text.tooClose;
  const name = labelsOf(t, ranking)(cheapest.plan);
  if (ranked.length === 1) return text.onlyPlan(name);
  return ranked.some(isEstimated) ? text.cheapestByEstimate(name) : text.cheapest(name);
}

/** Each doubt once, headed by the plans that have it unless all do. */
export function doubtsByPlan(t: Catalogue, ranking: Ranking): string[] {
  const labelOf = labelsOf(t, ranking);
  const plans = new Map<string, string[]>();
  for (const { plan, doubts } of ranking.ranked)
    for (const doubt of wordDoubts(t, doubts)) cached(plans, doubt, (): string[] => []).push(labelOf(plan));
  return [...plans].map(([doubt, names]) =>
    names.length < ranking.ranked.length ? t.headed(t.list(names), doubt) : doubt,
  );
}
