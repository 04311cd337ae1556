import { CHARGES, type LabelKind } from "./labels.js";
import type { Label } from "./pieces.js";

// Several labels may stand before one value, as in 前年同月 ご使用量 or 電力量料金 1段料金.

/** These say whose figure it is, and so decide over the label beside them. */
const OVERRULING: readonly LabelKind[] = ["sold", "gas", "otherMonth", "wheeling", "meterChange", "aside"];
const QUALIFYING: readonly LabelKind[] = ["thisMonth", "band", "bounds", "text"];
export const NAMES_A_CHARGE = /割|[料金費額]$/;

/** The labels at the end of a run that belong to the value after them. */
export function ownLabels(run: Label[]): Label[] {
  const main = run.findLastIndex(
    ({ kind, bracket, text }, index) =>
      (bracket === 0 || index === 0) &&
      (kind === "text" ? NAMES_A_CHARGE.test(text) : !QUALIFYING.includes(kind) && !OVERRULING.includes(kind)),
  );
  const isHeading = ["title", "heading"].includes(run[main]?.kind ?? "") && main < run.length - 1;
  let first = isHeading ? main + 1 : Math.max(main, 0);
  const qualifies = ({ kind }: Label): boolean => {
    if (kind === "text") return run[main]?.kind === "text";
    if (kind === "meterChange") return !CHARGES.includes(run[main]?.kind ?? "text");
    return OVERRULING.includes(kind) || QUALIFYING.includes(kind) || kind === "bought";
  };
  while (!isHeading && first > 0 && qualifies(run[first - 1] as Label)) first--;
  return run.slice(first);
}

export function kindOf(labels: Label[]): LabelKind | "none" {
  const kinds = labels.map(({ kind }) => kind);
  const isFuel = kinds.some((kind) => kind === "unitPrice" || kind === "fuel" || kind === "net-fuel");
  const isPerKwh = isFuel && labels.some(({ text }) => text === "単価");
  const overruling = OVERRULING.find((kind) => kinds.includes(kind));
  if (overruling) return overruling === "aside" && isPerKwh ? "unitPrice" : overruling;
  const outside = labels.filter(({ bracket }) => bracket === 0).map(({ kind }) => kind);
  if (kinds.includes("tier") && outside.every((kind) => kind === "energy" || kind === "tier")) return "tier";
  const main = (outside.length > 0 ? outside : kinds).find((kind) => !QUALIFYING.includes(kind));
  return (
    main ??
    QUALIFYING.findLast((kind) => kind !== "text" && kinds.includes(kind)) ??
    (kinds.length > 0 ? "text" : "none")
  );
}
