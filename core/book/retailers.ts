import retailers from "../data/retailers.csv";
import type { Area } from "../domain/areas.js";

const ROWS = retailers()
  .slice(1)
  .map(([retailer = "", area = "", otherNames = ""]) => ({ retailer, area, otherNames }));

/** A retailer's name as its plans have it, and then any others that people use, such as 東電 or ENEOS. */
export function namesOfRetailer(retailer: string): string[] {
  const row = ROWS.find((other) => other.retailer === retailer);
  return [retailer, ...(row?.otherNames.split(";").filter(Boolean) ?? [])];
}

/** The retailer that sells an area's regulated plans, spelled as in the `retailer` of its other plans. */
export function utilityOf(area: Area): string {
  const row = ROWS.find((other) => other.area === area);
  if (!row) throw new Error(`core/data/retailers.csv has no utility for ${area}`);
  return row.retailer;
}

/** Whether a retailer in the table goes by this name, in any letter case. */
export function isRetailersName(word: string): boolean {
  return ROWS.some(({ retailer }) =>
    namesOfRetailer(retailer).some((name) => name.toLowerCase() === word.toLowerCase()),
  );
}
