import { withRows } from "../../book/book.js";
import { subsidiesFor } from "../../book/lookup.js";
import type { Area } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import type { Remark } from "../../domain/certainty/certainty.js";
import { unlessRefused } from "../../domain/refusal.js";
import { type Adjustment, adjustmentFor } from "../../fuel/adjustment.js";
import { planOf } from "../../fuel/plan-rule.js";
import { staleNets } from "../../fuel/stale-net.js";
import type { MonthEntry } from "../../parse/question/set-question.js";
import { checkEntry, type EntryCheck } from "../../report/price-check.js";
import { checkedWord, doubtRows } from "../../report/price-doubts.js";
import type { Catalogue } from "../../text/catalogue.js";
import { wordRemarks } from "../../text/reasons.js";
import { setMonthText } from "../../text/set-month.js";
import { upkeepText } from "../../text/upkeep.js";
import { type Answer, type AnswerContext, joinedByDots, plainView } from "../answer.js";
import { supplyText } from "../price/subject.js";
import { unitPriceResult } from "../price/unit-price-result.js";
import { fuelFacts, netFacts } from "../price/unit-price.js";
import { working } from "../price/working.js";
import type { Block, Fact } from "../view.js";
import type { ChangeResult } from "./results.js";
import { entryWords, newRows, rowsFor } from "./set-month-rows.js";
import { warningsOnCheck, warningsOnRows } from "./set-month-warnings.js";
import { surchargeFacts, warningsOnSurcharge } from "./set-surcharge.js";

function blocksFor(t: Catalogue, entry: MonthEntry, price: Adjustment | undefined, { checked }: EntryCheck): Block[] {
  const { subsidy } = entry;
  const facts: Fact[] = price ? [...(price.published ? fuelFacts(t, price) : []), ...netFacts(t, price)] : [];
  if (subsidy && !(price && netFacts(t, price).length > 0))
    facts.push({ label: t.names.figures.subsidy, value: t.withUnit(t.sen(subsidy.low), t.per.kwh) });
  facts.push(...surchargeFacts(t, entry));
  const agreeing = checked.filter(({ outcome }) => outcome === "agrees").map(checkedWord);
  if (agreeing.length > 0) facts.push({ label: setMonthText[t.language].agrees, value: t.list(agreeing) });
  return [...(price ? working(t, price) : []), ...(facts.length > 0 ? [{ type: "facts", facts } as const] : [])];
}

/** A net price that differs from ours may rest on another subsidy, so it puts no row in doubt. */
function remarksOnNet(entry: MonthEntry, price: Adjustment | undefined): Remark[] {
  const codes = entry.price === undefined ? ["net-not-as-summed", "not-as-derived"] : ["net-not-as-summed"];
  return price?.remarks.filter(({ code }) => codes.includes(code)) ?? [];
}

/** Shows what a month would come to, and proposes saving it. */
export function setMonthAnswer(
  { book, t }: AnswerContext,
  entry: MonthEntry,
  defaultArea: Area,
  thisMonth: Month,
): Answer<ChangeResult> {
  const texts = setMonthText[t.language];
  const { month, prices } = entry;
  const query = entry.queryIn(defaultArea);
  // Refuses a plan that has no version for the month.
  planOf(book, query);
  const given = newRows(book, rowsFor(entry, query));
  const stale = staleNets(book, given);
  if (stale.length > 0) given["unit-prices"] = stale.map(({ cells }) => ({ ...cells, net: "" }));
  const entered = withRows(book, given);
  const typed = prices && { crude: Number(prices.crude), lng: Number(prices.lng), coal: Number(prices.coal) };
  const check = checkEntry(book, entered, query, entry, typed);
  const doubts = doubtRows(entered, query, check, Boolean(prices));
  const rows = { ...given, ...newRows(book, { doubts }) };
  const amended = withRows(book, rows);
  // The surcharge is announced weeks before its first month's prices, and has nothing to do with them.
  const isSurchargeAlone = Object.keys(rowsFor(entry, query)).join() === "surcharges";
  const price = isSurchargeAlone ? undefined : unlessRefused(() => adjustmentFor(amended, query));
  const isSubsidyKnown =
    isSurchargeAlone || price?.published?.net !== undefined || subsidiesFor(amended, query.area, month);
  const warnings = [
    ...warningsOnCheck(t, check, doubts, Boolean(prices)),
    ...wordRemarks(t, entry.net === undefined ? [] : remarksOnNet(entry, price)),
    ...warningsOnRows(t, book, given, month, thisMonth),
    ...warningsOnSurcharge(t, book, given, query),
    ...stale.map(({ net }) => texts.staleNet(month, net)),
    ...(isSubsidyKnown ? [] : [texts.subsidyUnknown]),
  ];
  const { what, words } = entryWords(entry, query);

  const answer = (saved: boolean, figure: string, note: string): Answer<ChangeResult> => ({
    result: {
      ok: true,
      kind: "set",
      what,
      saved,
      warnings,
      preview: price && unitPriceResult({ book: amended, t }, price),
    },
    view: plainView(t, {
      figure,
      subject: joinedByDots([!isSurchargeAlone && t.names.areas[query.area], price && supplyText(t, price), note]),
      cautions: warnings,
      blocks: blocksFor(t, entry, price, check),
      notes: price?.published
        ? wordRemarks(
            t,
            price.remarks.filter(({ code }) => code === "left-out"),
          )
        : [],
    }),
  });
  if (Object.keys(rows).length === 0) return answer(false, texts.unchanged(month), "");
  return {
    ...answer(false, texts.check(month), texts.compareWithNotice),
    words,
    proposal: {
      amendment: { what, rows },
      saved: answer(true, texts.saved(month), upkeepText[t.language].savedSubject),
    },
  };
}
