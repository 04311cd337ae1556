import type { RateBook } from "../../book/book.js";
import { isRetailersName, namesOfRetailer, utilityOf } from "../../book/retailers.js";
import type { Area } from "../../domain/areas.js";
import { TARIFF_PLANS, type TariffPlan } from "../../domain/contract.js";
import type { PlanVersion } from "../../domain/plan.js";
import { folded } from "../../files/headings.js";
import { endsLikeACompany } from "../../parse/read/name-shapes.js";
import { billNames } from "../../text/bill-names.js";

// Which plan a row without an id is.

export interface Named {
  name: string;
  area: Area;
  retailer?: string;
}

function plainCompany(name: string): string {
  return folded(name).replace(/株式会社|\(株\)/g, "");
}

function isRetailer(recorded: string, written: string): boolean {
  return namesOfRetailer(recorded).some((name) => plainCompany(name) === plainCompany(written));
}

/** The company that a title such as ミホンでんき 料金表 names. */
export function retailerInTitle(title: string): string | undefined {
  const words = title.normalize("NFKC").split(/[\s()【】]+|の?(?:電気)?料金(?:単価|一覧)?表/);
  const isCompany = (word: string): boolean =>
    isRetailersName(word) ||
    (endsLikeACompany(word) && !/^(低圧|高圧|特別高圧|業務用|産業用)?(電力|電気|でんき)$/.test(word));
  return words.find((word) => word && isCompany(word));
}

/** A regulated plan's name means that tariff, unless the row is another retailer's. */
export function tariffNamed({ name, area, retailer }: Named): TariffPlan | undefined {
  if (retailer && !isRetailer(utilityOf(area), retailer)) return undefined;
  return TARIFF_PLANS.find((id) => Object.values(billNames).some(({ plans }) => folded(plans[id]) === folded(name)));
}

/** The newest version of each plan on record that the row could be. Retailers share names such as 基本プラン. */
export function plansNamed(book: RateBook, { name, area, retailer }: Named): PlanVersion[] {
  const fits = book.plans.filter(
    (plan) =>
      plan.area === area &&
      folded(plan.name) === folded(name) &&
      (!retailer || !plan.retailer || isRetailer(plan.retailer, retailer)),
  );
  return [...new Map(fits.map((plan) => [plan.id, plan])).values()];
}

/** The same name always gets the same id, so a preview shows the id that is then stored. */
export function newPlanId(book: RateBook, { name, area, retailer = "" }: Named): string {
  let hash = 0;
  for (const character of `${plainCompany(retailer)} ${folded(name)}`)
    hash = (hash * 65_599 + (character.codePointAt(0) ?? 0)) % 36 ** 6;
  const idOf = (): string => `plan-${hash.toString(36).padStart(6, "0")}`;
  // A plan that was renamed keeps the id of its first name.
  while (book.plans.some((plan) => plan.area === area && plan.id === idOf())) hash++;
  return idOf();
}
