import { joinedByDots } from "../../answer/answer.js";
import type { Fact, Facts } from "../../answer/view.js";
import type { Bill } from "../../bill/bill.js";
import { planKeyOf, type RateBook } from "../../book/book.js";
import { versionsOf } from "../../book/plans.js";
import { isSameValue } from "../../book/same-value.js";
import { isDay, monthOf } from "../../domain/calendar/day.js";
import type { Month } from "../../domain/calendar/month.js";
import { contractWord, isRegulated } from "../../domain/contract.js";
import type { Plan, PlanVersion } from "../../domain/plan.js";
import { Refusal } from "../../domain/refusal.js";
import type { Catalogue, Phrase } from "../../text/catalogue.js";
import { figureText, inYen } from "../../text/estimates.js";
import { planName } from "../../text/plan-name.js";
import { inWords } from "../../text/refusal.js";
import { partsOf } from "./fields.js";
import { inColumnOrder, sheetHeading } from "./headings.js";
import { cellsOfPlan } from "./plan-cells.js";
import { type SampleBill, sampleBill } from "./sample-bill.js";
import { sheetPhrase, sheetText } from "./text.js";

/** A version that a price sheet adds or corrects. */
export interface PlanPreview {
  plan: PlanVersion;
  /** The version that it corrects, or else the one that it follows. */
  earlier?: PlanVersion;
  sample?: SampleBill;
}

/** The title of a preview says these, or they are no part of the prices. */
const UNLISTED = /^(name|area|from|source)$/;

function versionOf(
  book: RateBook,
  { id, area }: PlanVersion,
  isWanted: (plan: Plan) => boolean,
): PlanVersion | undefined {
  const plan = versionsOf(book, area, id).findLast(isWanted);
  if (!plan || !isRegulated(id)) return book.plans.find((written) => plan && planKeyOf(written) === planKeyOf(plan));
  return { ...plan, supply: undefined, power_factor: plan.powerFactor === "none" ? undefined : plan.powerFactor };
}

/** `amended` is the book with the import in it. */
export function planPreview(book: RateBook, amended: RateBook, written: PlanVersion, thisMonth?: Month): PlanPreview {
  const month = monthOf(written.from);
  const plan = versionOf(amended, written, ({ from }) => monthOf(from) === month) ?? written;
  const earlier = versionOf(book, written, ({ from }) => monthOf(from) <= month);
  return { plan, earlier, sample: sampleBill(book, amended, plan, thisMonth) };
}

/** A row is a whole version, so it drops whatever its sheet has no column for. */
export function droppedCells({ plan, earlier }: PlanPreview, columns: readonly string[]): Phrase[] {
  const kept = cellsOfPlan(plan, "en");
  const dropped = [...(earlier ? cellsOfPlan(earlier, "en").keys() : [])].filter(
    (key) => !kept.has(key) && !columns.includes(key) && !/^(to|source|unverified|capped)$/.test(key),
  );
  if (dropped.length === 0) return [];
  return [
    sheetPhrase((s, t) =>
      s.dropped(
        planName(t, plan),
        dropped.map((key) => sheetHeading(key, t.language)),
      ),
    ),
  ];
}

function sampleFact(t: Catalogue, { request, bill, before }: SampleBill): Fact {
  const s = sheetText[t.language];
  const { contract, kwh, month, bands } = request;
  const total = (priced: Bill): string => figureText(t, inYen(priced.total), priced);
  const asked = joinedByDots([t.billOf(month), contractWord(contract), `${t.whole(kwh)} kWh`, bands && s.evenBands]);
  if (bill instanceof Refusal)
    return { label: s.sample, value: s.unpriced, detail: t.headed(asked, inWords(bill).phrase(t)) };
  return { label: s.sample, value: total(bill), detail: joinedByDots([asked, before && s.was(total(before))]) };
}

/** A discount's or fee's kind says what its amount counts in, and a formula's weights have no unit. */
function withUnit(t: Catalogue, key: string, figure: string): string {
  if (/(limit|kwh)$/.test(key)) return `${figure} kWh`;
  return /(amount|alpha|beta|gamma)$/.test(key) ? figure : t.yen(figure);
}

export function previewBlock(t: Catalogue, { plan, earlier, sample }: PlanPreview): Facts {
  const s = sheetText[t.language];
  const cells = cellsOfPlan(plan, t.language);
  const before = earlier ? cellsOfPlan(earlier, t.language) : cells;
  const isCorrection = earlier && monthOf(earlier.from) === monthOf(plan.from);
  const facts = inColumnOrder([...cells.keys(), ...before.keys()]).flatMap((key): Fact[] => {
    const { isFigure } = partsOf(key).field;
    const shown = (cell = "–"): string =>
      isFigure && /^[\d.]+$/.test(cell) ? withUnit(t, key, t.decimal(cell)) : cell;
    const isSame = isSameValue(cells.get(key) ?? "", before.get(key) ?? "", isFigure ? "" : "text");
    if (UNLISTED.test(key) && (isSame || (key !== "name" && !isCorrection) || !cells.has(key))) return [];
    return [
      {
        label: sheetHeading(key, t.language),
        value: shown(cells.get(key)),
        ...(!isSame && { detail: s.was(shown(before.get(key))) }),
      },
    ];
  });
  const start = s.from(isDay(plan.from) ? t.day(plan.from) : t.billOf(plan.from));
  const change = isCorrection ? s.correction : earlier ? s.revision : s.newPlan;
  return {
    type: "facts",
    title: t.bracketed(joinedByDots([planName(t, plan), t.names.areas[plan.area], start]), change),
    facts: [...facts, ...(sample ? [sampleFact(t, sample)] : [])],
  };
}
