import type { RateBook } from "../../book/book.js";
import { recordedRow, seriesOf } from "../../book/lookup.js";
import type { AnyRow } from "../../book/tables.js";
import type { TariffPlan } from "../../domain/contract.js";
import type { Band, PlanVersion } from "../../domain/plan.js";
import { cellsOfPlan } from "./plan-cells.js";
import { withoutSources } from "./sourced.js";
import { priceCell, type SheetCells } from "./written.js";

// A row that is a regulated tariff goes into the tariffs table, which holds fewer shapes than a plan.

const TARIFF_KEYS =
  /^(name|retailer|area|from|to|basic_(rate|per)|block_\w+|tier\d+\.\w+|(summer_|other_)?rate|fuel|capped|minimum|debit_discount|power_factor|source)$/;

/** The columns of a plan whose cells a tariff cannot hold. */
export function keysBeyondTariff(plan: PlanVersion, filled: readonly string[]): string[] {
  const unknown = [...cellsOfPlan(plan, "en")].filter(([, cell]) => cell === priceCell(null, "en")).map(([key]) => key);
  return [
    ...filled.filter((key) =>
      key === "supply" ? plan.supply !== "low" : !TARIFF_KEYS.test(key) || unknown.includes(key),
    ),
    ...(plan.fuel !== "area" || plan.capped === false ? ["fuel"] : []),
    ...(plan.basic.kind === "none" ? ["basic_rate"] : []),
    ...(plan.power_factor === "per-point" ? ["power_factor"] : []),
  ];
}

function energyCells(id: TariffPlan, { rate, rates, tiers }: Band): SheetCells {
  if (rates || (rate && id === "power"))
    return { summer_rate: rates?.summer ?? rate ?? "", other_rate: rates?.other ?? rate ?? "" };
  return { tiers: (tiers ?? [{ up_to: null, rate }]).map((tier) => `${tier.up_to ?? ""}:${tier.rate}`).join(";") };
}

/** A rule that a new row leaves blank is taken from the tariff before it, and marked as unconfirmed. */
export function tariffCells(book: RateBook, id: TariffPlan, plan: PlanVersion, filled: readonly string[]): AnyRow {
  const { area, from, to, basic, bands, source } = plan;
  const given: SheetCells = {
    area,
    plan: id,
    from,
    to,
    ...(basic.kind === "per" && { basic_per: basic.per, basic_rate: basic.rate ?? "" }),
    ...(basic.kind === "block" && { block_charge: basic.charge ?? "", block_kwh: String(basic.kwh) }),
    ...energyCells(id, bands[0] as Band),
    power_factor: filled.includes("power_factor") ? (plan.power_factor ? "yes" : "no") : undefined,
    min_monthly: plan.minimum ?? undefined,
    debit_discount: filled.includes("debit_discount") ? (plan.debit_discount ?? "0") : undefined,
    source,
  };
  const cells = withoutSources(given) as Record<string, string>;
  if (recordedRow(book, "tariffs", cells)) return cells;
  const before = seriesOf(book, "tariffs", `${area} ${id}`).findLast((row) => row.from < from);
  const assumed = {
    debit_discount: before?.debit_discount ?? "0",
    ...(id === "power" && { power_factor: before?.power_factor || "no" }),
  };
  return {
    ...assumed,
    ...cells,
    unverified: Object.keys(assumed)
      .filter((column) => !cells[column])
      .join(" "),
  };
}
