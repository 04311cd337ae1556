import type { RateBook } from "../../book/book.js";
import { isCell } from "../../book/cells.js";
import type { PlanFault } from "../../book/plan-file/faults.js";
import type { AnyRow } from "../../book/tables.js";
import type { Area } from "../../domain/areas.js";
import { basicKindOf } from "../../domain/charges/kinds.js";
import { planFor, type TariffPlan } from "../../domain/contract.js";
import type { PlanVersion } from "../../domain/plan.js";
import { wordPlanFault } from "../../text/book-checks.js";
import type { Phrase } from "../../text/catalogue.js";
import { readWrittenVersion } from "../plans/spellings.js";
import { newPlanId, plansNamed, tariffNamed } from "./identity.js";
import { planInRow } from "./plan-cells.js";
import { type RowCells, SheetRow } from "./row.js";
import { keyAtPath, withoutSources } from "./sourced.js";
import { keysBeyondTariff, tariffCells } from "./tariff-row.js";
import { sheetPhrase, type SheetText } from "./text.js";

/** A row that has no fault. */
export interface RowPlan {
  plan: PlanVersion;
  /** For a regulated tariff, its row of the tariffs table. */
  tariff?: AnyRow;
}

export interface RowDefaults {
  /** From the sheet's title. */
  retailer?: string;
  /** From `--area`. */
  area?: Area;
  /** The keys of the sheet's columns. */
  columns: ReadonlyMap<string, unknown>;
}

/** Stands in until a row's id is known, so that its other faults are still found. */
const NO_ID = "unnamed";

function wordFault(fault: PlanFault): Phrase {
  const own = (s: SheetText): string | undefined => (s.rules as Partial<Record<string, string>>)[fault.code];
  return sheetPhrase((s, t) => own(s) ?? wordPlanFault(t, fault));
}

/** Gives the row its id, and what the plan on record has for the names that the sheet has no column for. */
function identify(
  book: RateBook,
  row: SheetRow,
  tree: Record<string, unknown>,
  defaults: RowDefaults,
): TariffPlan | undefined {
  const { id, name, area = defaults.area, retailer = defaults.retailer } = withoutSources(tree) as Partial<PlanVersion>;
  Object.assign(tree, {
    id: row.at("id", id ?? NO_ID),
    area: row.at("area", area),
    retailer: row.at("retailer", retailer),
  });
  if (!name || !isCell("area", area)) return undefined;

  const named = { name, area, retailer };
  const tariff = id ? undefined : tariffNamed(named);
  if (tariff) {
    if (!row.has("fuel")) tree.fuel = row.at("fuel", "area");
    return tariff;
  }
  const found = id
    ? book.plans.filter((plan) => plan.id === id && plan.area === area).slice(-1)
    : plansNamed(book, named);
  const [recorded, rival] = found;
  if (rival)
    row.refuse(
      "name",
      sheetPhrase((s) => s.sharedName(found.map((plan) => plan.id))),
    );
  tree.id = row.at("id", id ?? recorded?.id ?? newPlanId(book, named));
  if (recorded && !defaults.columns.has("aliases")) tree.aliases = recorded.aliases;
  if (recorded?.retailer && (!id || !defaults.columns.has("retailer"))) tree.retailer = recorded.retailer;
  return undefined;
}

/** Puts a row through the check of a plan file. Its faults are left in `cells.faults`, one for a cell. */
export function readPlanRow(book: RateBook, cells: RowCells, defaults: RowDefaults): RowPlan | undefined {
  const { faults, taken } = cells;
  const refuse = (key: string, problem: Phrase): unknown => faults.has(key) || faults.set(key, problem);
  const row = new SheetRow(cells);
  const tree = planInRow(row);
  const tariffId = identify(book, row, tree, defaults);
  const filled = [...cells.cells.keys()];
  for (const key of filled)
    if (!taken.has(key))
      refuse(
        key,
        sheetPhrase((s) => s.unused),
      );

  const plan = readWrittenVersion(withoutSources(tree));
  if (Array.isArray(plan)) {
    for (const fault of plan) {
      const isOfBand = fault.code === "onePrice";
      refuse(keyAtPath(tree, isOfBand ? [...fault.path, "rate"] : fault.path) ?? "name", wordFault(fault));
    }
    return undefined;
  }
  if (!tariffId) return faults.size > 0 ? undefined : { plan };

  for (const key of keysBeyondTariff(plan, filled))
    refuse(
      key,
      sheetPhrase((s) => s.notRegulated),
    );
  const unit = plan.basic.kind === "per" ? basicKindOf(plan.basic).terms(plan.basic).units[0] : "none";
  if (planFor(plan.area, unit ?? "none") !== tariffId)
    refuse(
      unit === "none" ? "block_charge" : "basic_per",
      sheetPhrase((s) => s.notRegulated),
    );
  if (faults.size > 0) return undefined;
  return { plan: { ...plan, id: tariffId }, tariff: tariffCells(book, tariffId, plan, filled) };
}
