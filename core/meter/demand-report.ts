import { joinedByDots } from "../answer/answer.js";
import type { Bar, Bars, Block, Facts } from "../answer/view.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { SMALLEST_AGREED_KW } from "../domain/contract.js";
import type { Catalogue } from "../text/catalogue.js";
import { clockText, DAY_MINUTES, dayAt } from "./clock.js";
import type { Demand } from "./contract.js";
import { type DemandFacts, demandFacts, type DemandRow } from "./demand-facts.js";
import { demandText } from "./demand-text.js";
import { contractByRule, DEMAND_MINUTES, MONTHS_IN_RULE, type Peak, type RuleContract } from "./demand.js";

interface DemandReport {
  facts?: DemandFacts;
  cautions: string[];
  blocks: Block[];
  notes: string[];
}

function kwText(t: Catalogue, kw: number): string {
  return `${t.decimal(String(kw))} kW`;
}

function halfHourText(t: Catalogue, { start }: Peak): string {
  const minutes = start % DAY_MINUTES;
  return `${t.day(dayAt(start))} ${t.span(clockText(minutes), clockText(minutes + DEMAND_MINUTES))}`;
}

function chartOf(t: Catalogue, rows: readonly DemandRow[], agreed: number | undefined): Bars {
  const m = demandText[t.language];
  const setBy = rows.at(-1)?.rule?.setBy;
  const facts = rows.map(({ month, peak, rule, isWhole }) => ({
    label: t.month(month),
    value: peak ? kwText(t, peak.kw) : "—",
    detail: joinedByDots([
      peak && halfHourText(t, peak),
      rule && m.contractOf(kwText(t, rule.kw)),
      !isWhole && m.partMonth,
    ]),
  }));
  const bars = rows.map(({ month, peak, rule, isWhole }, index): Bar => ({
    label: t.month(month),
    value: peak?.kw ?? 0,
    level: agreed ?? rule?.kw,
    text: joinedByDots([facts[index]?.value, facts[index]?.detail]),
    highlight: peak && peak === setBy ? "current" : undefined,
    estimated: !isWhole,
  }));
  const legend = { bar: m.demand, level: agreed ? m.agreed : m.contract, current: setBy && m.setsContract };
  return {
    type: "bars",
    title: m.chart,
    bars,
    upright: true,
    legend,
    digest: { type: "facts", title: m.chart, facts },
  };
}

function contractFacts(
  t: Catalogue,
  month: Month,
  { kw, setBy, lastMonth, next }: RuleContract,
  smallest: number,
): Facts {
  const m = demandText[t.language];
  const after = addMonths(lastMonth, 1);
  const then = next ? m.thenFalls(after, kwText(t, Math.max(smallest, next.kw))) : m.thenLapses(after);
  const facts = [
    { label: m.contract, value: kwText(t, kw) },
    { label: m.setBy, value: halfHourText(t, setBy) },
    { label: m.holds, value: t.billOf(lastMonth), detail: then },
  ];
  return { type: "facts", title: m.title(month), facts };
}

function cautionsOn(t: Catalogue, { given, isNewSupply }: Demand, priced: readonly DemandRow[]): string[] {
  const m = demandText[t.language];
  const isShort = (rule: RuleContract): boolean => !isNewSupply && rule.wholeMonths < MONTHS_IN_RULE;
  // Where the user gave the contract, the rule prices nothing and is shown for the last bill alone.
  const short = priced
    .slice(given === undefined ? 0 : -1)
    .filter(({ rule }) => rule && isShort(rule))
    .at(-1);
  const other = priced.findLast(
    ({ rule }) => given !== undefined && rule && (isShort(rule) ? rule.kw > given : rule.kw !== given),
  );
  const highest =
    given !== undefined && given >= SMALLEST_AGREED_KW
      ? priced.findLast(({ peak }) => peak && peak.kw > given)
      : undefined;
  return [
    short?.rule && m.fewMonths(short.rule.wholeMonths, short.month),
    other?.rule && m.differs(kwText(t, given ?? 0), kwText(t, other.rule.kw), other.month),
    highest?.peak && m.exceeded(kwText(t, highest.peak.kw), highest.month),
  ].filter((caution) => caution !== undefined);
}

/** Each month's demand and the contract that it sets. `pricedMonths` are the bills of the answer. */
export function demandReport(t: Catalogue, demand: Demand | undefined, pricedMonths: readonly Month[]): DemandReport {
  const m = demandText[t.language];
  if (!demand?.months.length) return { cautions: [], blocks: [], notes: demand ? [m.noHalfHours] : [] };
  const { months, given, smallest } = demand;
  const agreed = given !== undefined && given >= SMALLEST_AGREED_KW ? given : undefined;
  const firstPriced = pricedMonths[0] ?? "";
  const ruleIn = (month: Month): RuleContract | undefined => {
    // An earlier month's own twelve were not read, so it has no contract here.
    const rule = agreed || month < firstPriced ? undefined : contractByRule(months, month, smallest);
    return rule && given === undefined && rule.kw >= SMALLEST_AGREED_KW ? undefined : rule;
  };
  const rows = months.map((one): DemandRow => ({ ...one, rule: ruleIn(one.month) }));
  const last = rows.at(-1);
  return {
    facts: demandFacts(rows, smallest),
    cautions: cautionsOn(
      t,
      demand,
      rows.filter(({ month }) => pricedMonths.includes(month)),
    ),
    blocks: [...(last?.rule ? [contractFacts(t, last.month, last.rule, smallest)] : []), chartOf(t, rows, agreed)],
    notes: given === undefined ? [m.fromFile] : [],
  };
}
