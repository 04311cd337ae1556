import { lastPart } from "../../bill/bill-rates.js";
import type { Bill } from "../../bill/bill.js";
import type { Item, Line } from "../../bill/line.js";
import type { BillRequest } from "../../bill/request.js";
import { cachedByArguments } from "../../domain/cached.js";
import { type Certainty, isEstimated } from "../../domain/certainty/certainty.js";
import { contractWord } from "../../domain/contract.js";
import { GIVEN_PLAN, GIVEN_PRICES, type GivenPrices } from "../../domain/given-prices.js";
import { toYenNumber } from "../../domain/money/millis.js";
import { WHOLE } from "../../domain/money/share.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import { givenPricesText } from "../../text/given-prices.js";
import { planWithRetailer } from "../../text/plan-name.js";
import { viewText } from "../../text/views.js";
import { whatIfText } from "../../text/what-if.js";
import { factWithSlipTerm, joinedByDots } from "../answer.js";
import type { Fact, Facts } from "../view.js";

const energyLabel = cachedByArguments(
  (
    names: Catalogue["names"],
    band: Item["band"],
    name: Item["name"],
    season: Item["season"],
    tier: Item["tier"],
  ): string => {
    const parts = [
      band && names.band(band, name),
      season && (names.seasons.get(season) ?? season),
      tier && names.tier(tier),
    ];
    return names.energy(parts.filter((part) => typeof part === "string"));
  },
);

export function lineLabel(t: Catalogue, { id, name, band, season, tier }: Omit<Item, "group">, bill?: Bill): string {
  if (id === "fuel" && bill && lastPart(bill.rates).adjustments.sources.length === 0) return t.names.slipFuel;
  if (id === "discount" || (id === "fee" && name)) return name ?? id;
  if (id in t.names.lines) return t.names.lines[id as keyof typeof t.names.lines];
  return energyLabel(t.names, band, name, season, tier);
}

function detailOf(t: Catalogue, { id, group, kwh, rate, block }: Line, { request }: Bill): string | undefined {
  if (request.plan === GIVEN_PLAN && (id === "energy" || (group === "basic" && request.basicRate === undefined)))
    return givenPricesText[t.language].asGiven;
  if (id === "basic") return request.kwh === 0 ? viewText[t.language].halved : undefined;
  if (kwh === undefined) return undefined;
  if (rate === undefined) return viewText[t.language].firstKwh(kwh);
  const metered = `${t.whole(kwh)} kWh × ${t.sen(rate)}`;
  return block ? t.list([`${t.answers.block} ${t.sen(block)}`, ...(kwh > 0 ? [metered] : [])]) : metered;
}

/** The slip's lines, in a group for each part of a split month. */
export function lineBlocks(t: Catalogue, bill: Bill): Facts[] {
  const groups = new Map<Line["period"], Fact[]>();
  for (const line of bill.lines) {
    const isWholeYen = line.group === "surcharge" || line.group === "one-off";
    const value = isWholeYen ? t.whole(toYenNumber(line.amount)) : t.sen(line.amount);
    const fact = factWithSlipTerm(t, (u) => lineLabel(u, line, bill), value, detailOf(t, line, bill));
    if (!groups.get(line.period)?.push(fact)) groups.set(line.period, [fact]);
  }
  const wholeTitle = groups.size > 1 ? viewText[t.language].wholePeriod : undefined;
  return [...groups].map(([period, facts]) => ({
    type: "facts",
    title: period ? t.period(period) : wholeTitle,
    facts,
    isBreakdown: true,
  }));
}

function givenPriceTexts(t: Catalogue, prices: GivenPrices): string[] {
  return GIVEN_PRICES.flatMap((field) => {
    const price = prices[field];
    return price === undefined ? [] : `${givenPricesText[t.language].names[field]} ${t.sen(price)}`;
  });
}

/** The words of a request that change its price, besides its area, month, plan, contract and use. */
export function optionsText(t: Catalogue, request: BillRequest): string {
  const { discounts = [], powerFactor, debit, uncapped, whatIf, fee, rebate } = request;
  return joinedByDots([
    request.supply && t.names.supplies[request.supply],
    request.firstDay && t.names.firstDay,
    request.market !== undefined && `${t.names.lines.market} ${t.sen(request.market)}`,
    ...givenPriceTexts(t, request),
    ...discounts,
    powerFactor !== undefined && t.answers.powerFactor(powerFactor),
    !debit && t.names.noDebit,
    uncapped && t.names.noCap,
    fee !== undefined && `${t.names.lines.fee} ${t.yen(t.whole(fee))}`,
    rebate !== undefined && `${t.names.lines.rebate} ${t.yen(t.whole(rebate))}`,
    whatIf && whatIfText(t, whatIf),
  ]);
}

/** A contract that follows demand can differ from month to month. */
export function contractsText(t: Catalogue, requests: readonly [BillRequest, ...BillRequest[]]): string {
  const sizes = requests.map(({ contract }) => contract.size);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const largest = contractWord({ ...requests[0].contract, size: most });
  return least === most ? largest : t.span(String(least), largest);
}

export function planText(t: Catalogue, { request, rates }: Bill, contract = contractWord(request.contract)): string {
  return `${planWithRetailer(t, lastPart(rates).tariff.plan)} ${contract}`.trim();
}

export function totalText(t: Catalogue, priced: Certainty & { total: number }): string {
  return aboutIf(t, t.yen(t.whole(priced.total)), isEstimated(priced));
}

/** Everything that the bill was priced with, in one line. */
export function billSubject(t: Catalogue, bill: Bill, showsKwh = true): string {
  const { request, rates } = bill;
  const { area, month, kwh, period, move } = request;
  return joinedByDots([
    t.names.areas[area],
    t.billOf(month),
    planText(t, bill),
    showsKwh && `${t.whole(kwh)} kWh`,
    period && t.period(period),
    move && t.names.moves[move],
    rates.share !== WHOLE && t.answers.partOf(rates.share.days, rates.share.of),
    optionsText(t, request),
  ]);
}
