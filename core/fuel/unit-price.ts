import { oncePerBook, type RateBook } from "../book/book.js";
import { cached } from "../domain/cached.js";
import type { Doubt, Range, Remark } from "../domain/certainty/certainty.js";
import type { Millis } from "../domain/money/millis.js";
import { attempt, type Refusal } from "../domain/refusal.js";
import { isMetered } from "../domain/supply.js";
import { averageFuelPrice, type Average } from "./average.js";
import { certaintyOfPrice, type PriceCertainty } from "./certainty.js";
import { adjustment, type Formula } from "./formula.js";
import { islandAdjustment } from "./island.js";
import type { NetPrice, PriceFigures } from "./net-price.js";
import { missing } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";
import { subsidy } from "./subsidy.js";
import { supplyRule, type Per, type SupplyRule } from "./supply-rule.js";

/** The fuel cost adjustment unit price (燃料費調整単価). */
export interface UnitPrice extends PriceFigures, PriceCertainty {}

/** Its certainty takes several more calculations and a column of totals needs none, so that waits until asked for. */
class DerivedPrice implements UnitPrice {
  readonly average: Average;
  readonly formula: Formula;
  readonly per: Per;
  readonly fuel: Millis;
  readonly net: NetPrice | Refusal;
  private readonly rule: SupplyRule;
  private assessed?: PriceCertainty;

  constructor(
    private readonly book: RateBook,
    readonly query: UnitPriceQuery,
  ) {
    const average = (this.average = averageFuelPrice(book, query.area, query, query.whatIf));
    const { capped, baseUnit, per } = (this.rule = supplyRule(book, average.scheme, query.supply, query.month));
    const cap = capped && !query.uncapped ? Number(average.scheme.cap) : undefined;
    this.formula = { basePrice: Number(average.scheme.base_price), baseUnit, cap };
    this.per = per;
    const fuel = (this.fuel = adjustment(this.formula, average.yen));
    this.net = isMetered(query.supply)
      ? attempt(() => ({ fuel, island: islandAdjustment(book, query, average, 0), subsidy: subsidy(book, query) }))
      : missing({ code: "no-flat-rate-net" });
  }

  get doubts(): Doubt[] {
    return this.certainty.doubts;
  }

  get formulaDoubts(): Doubt[] {
    return this.certainty.formulaDoubts;
  }

  get remarks(): Remark[] {
    return this.certainty.remarks;
  }

  get range(): Range | undefined {
    return this.certainty.range;
  }

  private get certainty(): PriceCertainty {
    return (this.assessed ??= certaintyOfPrice(this.book, this, this.rule));
  }
}

const derivedPrices = oncePerBook(() => new Map<string, UnitPrice>());

/** A month's recorded prices are derived once for each book; what-ifs have no bound and are not kept. */
export function unitPrice(book: RateBook, query: UnitPriceQuery): UnitPrice {
  if (query.whatIf || query.day) return new DerivedPrice(book, query);
  const { area, month, supply, uncapped = false } = query;
  const key = `${area} ${month} ${supply} ${uncapped}`;
  return cached(derivedPrices(book), key, () => new DerivedPrice(book, { area, month, supply, uncapped }));
}

/** The unit price that the cap allows, for charts. */
export function priceAtCap({ formula }: UnitPrice): Millis | undefined {
  return formula.cap === undefined ? undefined : adjustment(formula, formula.cap);
}
