import { agreedScale, MEASURES, scaleOf, TAX_WORDS } from "../files/units.js";
import { type Column, type Layout, measureOf, useColumns } from "./layout.js";

/** What a unit or a tax word that stands around the table means for its columns. */
export type Bearing =
  /** The figures are read so already. */
  | { kind: "agrees" }
  /** It is of something else, or a heading says otherwise and is nearer. */
  | { kind: "aside" }
  /** It changes the figures in these columns. */
  | { kind: "changes"; columns: Column[] };

const TAX = new RegExp(`^(?:${TAX_WORDS})$`);
const JAPANS_TIME = /^(jst|日本(標準)?時間?|(utc|gmt)\+0?9(:?00)?)$/;

function columnsFor(qualifier: string, layout: Layout): Column[] {
  if (TAX.test(qualifier) || scaleOf(qualifier, MEASURES.yen) !== undefined) return [layout.total];
  if (scaleOf(qualifier, MEASURES.kwh) !== undefined) return useColumns(layout);
  if (qualifier === "kva") return layout.contract ? [layout.contract] : [];
  // kW is a contract's unit too, so with a column of contracts it could be meant for either.
  return qualifier === "kw" && !layout.contract ? useColumns(layout) : [];
}

export function bearingOf(qualifier: string, layout: Layout): Bearing {
  if (JAPANS_TIME.test(qualifier) || layout.contract?.qualifiers.includes(qualifier)) return { kind: "agrees" };
  const concerned = columnsFor(qualifier, layout);
  const changed = concerned.filter(
    ({ name, qualifiers, scale }) =>
      name === "contract" || agreedScale([...qualifiers, qualifier], measureOf(name)) !== scale,
  );
  const saysItself = ({ qualifiers }: Column): boolean =>
    qualifiers.some((own) => TAX.test(own) === TAX.test(qualifier));
  const columns = changed.filter((column) => !saysItself(column));
  if (columns.length > 0) return { kind: "changes", columns };
  return { kind: concerned.length > 0 && changed.length === 0 ? "agrees" : "aside" };
}

/** Makes the columns count in that unit, and says whether they can. */
export function applyQualifier(qualifier: string, columns: readonly Column[]): boolean {
  for (const column of columns) {
    const scale = agreedScale([...column.qualifiers, qualifier], measureOf(column.name));
    if (typeof scale !== "number") return false;
    column.qualifiers.push(qualifier);
    column.scale = scale;
  }
  return true;
}
