import type { Path } from "../../book/plan-file/faults.js";
import { valueAt } from "../../book/plan-file/read-plans.js";
import type { PlanVersion } from "../../domain/plan.js";
import type { Phrase } from "../../text/catalogue.js";
import { planName } from "../../text/plan-name.js";
import { planFileWarning, type PlanWarning } from "../plans/plan-changes.js";
import { sheetHeading } from "./headings.js";
import { cellsOfPlan } from "./plan-cells.js";
import { sheetPhrase } from "./text.js";

/** The column that holds a value is the one whose cell changes with it. */
function columnAt(plan: PlanVersion, path: Path): string | undefined {
  const other = structuredClone(plan);
  Object.assign(valueAt(other, path.slice(0, -1)) as object, { [path.at(-1) ?? ""]: "0" });
  const changed = cellsOfPlan(other, "en");
  return [...cellsOfPlan(plan, "en")].find(([column, cell]) => changed.get(column) !== cell)?.[0];
}

/** A warning about a price sheet's row, which names the plan and the column as the sheet does. */
export function sheetWarning(warning: PlanWarning): Phrase {
  const column = columnAt(warning.plan, warning.path);
  if (!column) return planFileWarning(warning);
  return sheetPhrase((s, t) => {
    const [plan, heading] = [planName(t, warning.plan), sheetHeading(column, t.language)];
    return warning.code === "far"
      ? s.farPrice(plan, heading, warning.before, warning.after)
      : s.tinyPercent(plan, heading, warning.percent, warning.likely);
  });
}
