import type { Bill } from "../../bill/bill.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { toYenNumber } from "../../domain/money/millis.js";
import type { CauseId, Comparison } from "../../report/compare.js";
import type { DatedComparison, OpenDates } from "../../report/reading-days.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import { factWithSlipTerm } from "../answer.js";
import type { Facts, Waterfall, WaterfallStep } from "../view.js";
import { compareText } from "./compare-text.js";
import { spokenId, tellingCauses } from "./script/causes.js";

const DAYS_LISTED = [1, 5, 10, 15, 20, 25];
const CAUSES_LISTED = 3;

function causeName(t: Catalogue, comparison: Comparison, id: CauseId): string {
  return spokenId(comparison, id) === "revision" ? compareText[t.language].revision : t.names.causes[id];
}

function causesTitle(t: Catalogue, open: OpenDates | undefined): string {
  if (!open) return t.answers.causes;
  return compareText[t.language][open.revision ? "causesAtNewPrices" : "causesInHalves"];
}

/** The two totals, with each cause of their difference between them. No block where nothing changed. */
export function waterfall(
  t: Catalogue,
  comparison: DatedComparison,
  [otherName, name]: readonly [string, string],
): Waterfall[] {
  const { bill, other, causes, open } = comparison;
  if (causes.length === 0) return [];
  const isOneMonth = bill.request.month === other.request.month;
  const totalStep = (side: Bill, label: string): WaterfallStep => ({
    label: isOneMonth ? label : t.billOf(side.request.month),
    text: aboutIf(t, t.whole(side.total), isEstimated(side)),
  });
  const changes = causes.map(({ id, amount }) => ({
    label: causeName(t, comparison, id),
    change: toYenNumber(amount),
    text: t.signed(amount),
  }));
  const facts = causes.map(({ id, amount }) =>
    factWithSlipTerm(t, (u) => causeName(u, comparison, id), t.signed(amount)),
  );
  const title = causesTitle(t, open);
  const steps = [totalStep(other, otherName), ...changes, totalStep(bill, name)];
  return [{ type: "waterfall", title, steps, digest: { type: "facts", title, facts } }];
}

/** Lets staff answer as soon as the caller has found the reading day. */
export function byReadingDay(t: Catalogue, { open }: DatedComparison): Facts[] {
  const text = compareText[t.language];
  const facts = (open?.readings ?? [])
    .filter(({ day }) => DAYS_LISTED.includes(day))
    .map(({ day, comparison }) => ({
      label: text.readOn(day),
      value: aboutIf(t, t.yen(t.signedWhole(comparison.difference)), isEstimated(comparison)),
      detail: t.list(
        tellingCauses(comparison)
          .slice(0, CAUSES_LISTED)
          .map(({ id, yen }) => `${causeName(t, comparison, id)} ${t.signedWhole(yen)}`),
      ),
    }));
  return facts.length > 0 ? [{ type: "facts", title: text.byReadingDay, facts }] : [];
}
