import { isDay } from "../../domain/calendar/day.js";
import { type Contract, contractWord } from "../../domain/contract.js";
import { type Millis, toDecimalText } from "../../domain/money/millis.js";
import type { FactQuestion } from "../../parse/question/fact-question.js";
import type { PriceTerm } from "../../parse/slots/facts.js";
import type { PriceRow } from "../../report/price-list.js";
import { certaintyOfRows, type TariffInMonth, tariffInMonth } from "../../report/tariff-in-month.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf, type Amount } from "../../text/estimates.js";
import { planName, planWithRetailer } from "../../text/plan-name.js";
import { wordDoubts } from "../../text/reasons.js";
import { notOnRecord } from "../../text/refusal.js";
import { type Answer, type AnswerContext, joinedByDots, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import { beforeText, markedPrice, planRules, priceBlocks } from "./price-blocks.js";
import { priceLabel, priceUnit } from "./price-labels.js";
import type { PriceResultRow, TariffResult } from "./results.js";
import { termNames } from "./term-names.js";
import { factText } from "./text.js";

type ListedRow = TariffInMonth["rows"][number];

/** Callers say 基本料金 and 最低料金 for whichever of the two their plan has, so each term has a second choice. */
const GROUPS_OF_TERM: Record<PriceTerm, string[]> = {
  "basic-charge": ["basic"],
  "minimum-charge": ["minimum-charge", "monthly-minimum"],
  "energy-charge": ["energy"],
  "monthly-minimum": ["monthly-minimum", "minimum-charge"],
  "debit-discount": ["debit-discount"],
  "discounts-and-fees": ["extra", "debit-discount"],
};

/** The rows that answer a term. A contract's own basic charge stands for those of the other sizes. */
export function rowsOfTerm(rows: ListedRow[], term: PriceTerm, contract: Contract): ListedRow[] {
  const found = rows.filter(({ id, group }) => GROUPS_OF_TERM[term].some((name) => name === id || name === group));
  return term === "basic-charge" && contract.unit !== "none" ? found.slice(0, 1) : found;
}

/** The figure for the first line, and what it is the price of. */
function headline(t: Catalogue, rows: readonly PriceRow[]): { figure: Amount | string; label?: string } {
  const [first, second] = rows as [PriceRow, ...PriceRow[]];
  const isKnown = rows.every(({ price }) => !Number.isNaN(price));
  if (!second) {
    const unit = first.per === "month" ? "month" : first.per === "kWh" && "kwh";
    return {
      figure: unit && isKnown ? { value: first.price, as: "sen", unit } : markedPrice(t, first),
      label: priceLabel(t, first),
    };
  }
  const isAlike = isKnown && rows.every(({ per, group }) => per === first.per && group === first.group);
  if (!isAlike || first.group === "extra")
    return { figure: t.list(rows.map((row) => `${priceLabel(t, row)} ${markedPrice(t, row)}`)) };
  const prices = rows.map(({ price }) => price);
  const isTiers = rows.every(({ tier, band }) => tier && !band);
  const figures = isTiers
    ? prices.map(t.sen).join(" / ")
    : t.span(...([Math.min(...prices), Math.max(...prices)].map(t.sen) as [string, string]));
  const name = first.group === "energy" ? t.names.lines.energy : t.names.lines.basic;
  return {
    figure: aboutIf(
      t,
      t.withUnit(figures, priceUnit(t, first)),
      rows.some(({ doubts }) => doubts.length > 0),
    ),
    label: isTiers ? t.bracketed(name, t.span(t.names.tier(1), t.names.tier(rows.length))) : name,
  };
}

function rowJson({
  id,
  name,
  band,
  season,
  tier,
  price,
  per,
  limits,
  cap,
  optional,
  before,
  doubts,
}: ListedRow): PriceResultRow {
  const json = (amount: Millis): string | null => (Number.isNaN(amount) ? null : toDecimalText(amount));
  return {
    id,
    name,
    band,
    season,
    tier,
    price: json(price),
    per,
    limits,
    cap: cap === undefined ? undefined : json(cap),
    optional,
    before: before && toDecimalText(before.price),
    estimated: doubts.length > 0,
  };
}

function basicJson({ plan, rows }: TariffInMonth, contract: Contract): string | null {
  const [row] = rows.filter(({ group }) => group === "basic");
  if (!row) return toDecimalText(0);
  return contract.unit !== "none" || plan.blockKwh > 0 ? rowJson(row).price : null;
}

export function priceListAnswer(
  context: AnswerContext,
  question: FactQuestion,
  term: PriceTerm | undefined,
): Answer<TariffResult> {
  const { book, t } = context;
  const text = factText[t.language].prices;
  const { query, contract, fact } = question;
  const tariff = tariffInMonth(book, { ...query, plan: question.plan, contract });
  const { plan, rows, splitOn } = tariff;
  const basic = rowsOfTerm(rows, "basic-charge", contract);
  const leading = term
    ? rowsOfTerm(rows, term, contract)
    : basic.length > 0
      ? basic
      : rowsOfTerm(rows, "energy-charge", contract);
  const [unknown] = term && leading.every(({ price }) => Number.isNaN(price)) ? leading : [];
  if (unknown)
    throw notOnRecord((u) =>
      factText[u.language].prices.unknown(priceLabel(u, unknown), planName(u, plan), query.month),
    );

  // The first line speaks for its own figure. The JSON of a whole list speaks for every price in it.
  const ofLeading = certaintyOfRows(leading, leading.length === 1 ? splitOn : undefined);
  const ofAll = { ...certaintyOfRows(rows, undefined), range: ofLeading.range };
  const since = text.since(isDay(plan.from) ? t.day(plan.from) : t.billOf(plan.from));
  const result: TariffResult = {
    ...priced(context, "tariff", query, term ? ofLeading : ofAll, toDecimalText),
    plan: plan.id,
    name: planName(t, plan),
    contract: contractWord(contract),
    from: plan.from,
    to: plan.to ?? null,
    basic: basicJson(tariff, contract),
    prices: rows.map(rowJson),
  };
  const lacking = term && leading.length === 0 && text.lacks(termNames[t.language][term]);
  const { figure, label } =
    fact.when || lacking ? { figure: lacking || since, label: text.title } : headline(t, leading);
  const view = pricedView(context, query, ofLeading, {
    figure,
    subject: joinedByDots([
      label,
      t.names.areas[query.area],
      t.billOf(query.month),
      planWithRetailer(t, plan),
      leading.length === 1 && beforeText(t, leading[0] as ListedRow),
    ]),
    blocks: priceBlocks(context, question, tariff),
  });
  view.reasons = wordDoubts(t, ofAll.doubts);
  view.notes.push(...planRules(t, plan));
  return { result, view };
}
