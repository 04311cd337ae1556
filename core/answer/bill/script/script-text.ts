import type { Range } from "../../../domain/certainty/certainty.js";
import type { Day } from "../../../domain/calendar/day.js";
import type { Month } from "../../../domain/calendar/month.js";
import { EN, JA } from "../../../text/basics.js";
import type { Language } from "../../../text/language.js";
import { causeText, type SpokenCauseId } from "./cause-text.js";
import { directionOf, type SpokenYen, sizeText } from "./spoken-yen.js";

/** Its amount is in signed whole yen. */
export interface SpokenCause {
  id: SpokenCauseId;
  yen: Range;
}

/** How firmly a figure is spoken. */
export type Footing = "exact" | "estimate" | "outlook";

interface Difference {
  month: Month;
  /** Absent where both bills are for one month. */
  otherMonth?: Month;
  gap: SpokenYen;
  footing: Footing;
}

/** The largest causes in the direction of the difference, and the largest against it. */
interface Reasons {
  main: SpokenCause[];
  offset?: SpokenCause;
  isSame: boolean;
  footing: Footing;
}

function reasonEn({ id, yen }: SpokenCause): string {
  return EN.bracketed(causeText.en[id][yen.high > 0 ? 0 : 1], sizeText(EN, { ...yen, isRough: true }));
}

function changeEn(gap: SpokenYen): string {
  const direction = directionOf(gap);
  if (direction === undefined)
    return `between ${EN.whole(-gap.low)} yen lower and ${EN.whole(gap.high)} yen higher than`;
  return direction === 0 ? "the same as" : `${sizeText(EN, gap)} ${direction > 0 ? "higher" : "lower"} than`;
}

const LEADS_EN: Record<Footing, string> = {
  exact: "",
  estimate: "By our estimate, ",
  outlook: "If fuel prices stay as they are, ",
};

const en = {
  opened: (footing: Footing, sentence: string): string =>
    (LEADS_EN[footing] + sentence).replace(/^./, (first) => first.toUpperCase()),
  difference: ({ month, otherMonth, gap, footing }: Difference): string =>
    `your ${EN.spokenMonth(month)} bill ${footing === "outlook" ? "is expected to be" : "is"} ${changeEn(gap)} ${otherMonth ? `your ${EN.spokenMonth(otherMonth)} bill` : "the other bill"}.`,
  reasons: ({ main, offset, isSame }: Reasons): string =>
    `${isSame ? "It changed" : "That is mainly"} because ${main.map(reasonEn).join(" and ")}${offset ? `, even though ${reasonEn(offset)}` : ""}.`,
  openDates: (revision: Day | undefined): string =>
    revision
      ? `Prices were revised on ${Number(revision.slice(8))} ${EN.spokenMonth(revision)}, and the bill that covers that day is split between the old prices and the new. The day on which your meter is read settles the amount. Could you tell me your reading day?`
      : "The rate changes with the season partway through a bill, so the amount depends on the day on which your meter is read. Could you tell me your reading day, or each season's kWh from your slip?",
};

function reasonJa({ id, yen }: SpokenCause): string {
  return JA.bracketed(causeText.ja[id][yen.high > 0 ? 0 : 1], sizeText(JA, { ...yen, isRough: true }));
}

function changeJa({ gap, footing }: Difference): string {
  const isOutlook = footing === "outlook";
  const direction = directionOf(gap);
  if (direction === undefined)
    return `と比べて、${JA.whole(-gap.low)}円安い場合から${JA.whole(gap.high)}円高い場合まで幅がございます`;
  if (direction === 0) return isOutlook ? "と同額となる見通しでございます" : "と同額でございます";
  return `より${sizeText(JA, gap)}${direction > 0 ? "高く" : "安く"}${isOutlook ? "なる見通しでございます" : "なっております"}`;
}

const LEADS_JA: Record<Footing, string> = {
  exact: "",
  estimate: "概算ではございますが、",
  outlook: "燃料価格がこのまま続いた場合、",
};

const ja: typeof en = {
  opened: (footing, sentence) => LEADS_JA[footing] + sentence,
  difference: (spoken) =>
    `${JA.billOf(spoken.month)}の電気料金は、${spoken.otherMonth ? JA.billOf(spoken.otherMonth) : "比較対象の料金"}${changeJa(spoken)}。`,
  reasons: ({ main, offset, isSame, footing }) => {
    const reasons = main.map(reasonJa).join("と");
    if (!offset) return `主な理由は、${reasons}でございます。`;
    if (footing === "outlook")
      return `${reasonJa(offset)}がございますが、${reasons}${isSame ? "と相殺される" : "の影響が上回る"}ためでございます。`;
    return `${reasonJa(offset)}がございましたが、${reasons}${isSame ? "と相殺されております" : "の影響が上回ったためでございます"}。`;
  },
  openDates: (revision) =>
    revision
      ? `${JA.day(revision)}の料金改定の前後で日割計算となるため、差額は検針日によって決まります。検針日をお教えいただけますでしょうか。`
      : "期間の途中で季節別の単価が切り替わるため、差額は検針日によって変わります。検針日か、検針票の季節ごとのご使用量をお教えいただけますでしょうか。",
};

/** What staff read out about the difference between two bills. */
export const scriptText: Record<Language, typeof en> = { en, ja };
