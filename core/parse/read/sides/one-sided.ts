import { HIGH_VOLTAGE_LIMITS } from "../../../domain/limits.js";
import { Exact } from "../../../domain/money/exact.js";
import { roundHalfUpToWhole } from "../../../domain/money/rounding.js";
import { badWords, refusalIn } from "../../problems.js";
import { sentenceProblemText } from "../../problems/sentences.js";
import type { Meaning } from "../../slots/meanings.js";
import { hasRole, isSaid, meaningIn, type Role, slotOf, type Token } from "../token.js";
import { implied, isLastMonth, placeOf, type Sides } from "./places.js";

// A sentence that gives one side, and says how the other differs: 50kWh節電したら, スタンダードSにしたら安くなる？

const SUPPOSING = /(?:ら|ば|と|場合|とき|時)$/;

/** The use with the change made, or with it undone. */
function moved(
  kwh: number,
  { isMore, size, isPercent }: Extract<Token, { kind: "use-change" }>,
  isUndone: boolean,
): number {
  const step = new Exact(size).times(isMore ? 1 : -1);
  if (!isPercent)
    return roundHalfUpToWhole(
      step
        .times(isUndone ? -1 : 1)
        .plus(kwh)
        .toFixed(),
    );
  const share = step.plus(100).dividedBy(100);
  return share.greaterThan(0)
    ? roundHalfUpToWhole((isUndone ? new Exact(kwh).dividedBy(share) : share.times(kwh)).toFixed())
    : -1;
}

/**
 * 300kWhで50kWh節電したら is 250 kWh against 300 in the same month. 今月300kWh 先月より50kWh増えた has happened, and is
 * 300 kWh against 250 in the month before.
 */
export function sidesOfUseChange(tokens: readonly Token[]): Sides | undefined {
  const [change, second] = tokens.filter((token) => token.kind === "use-change");
  if (!change) return undefined;
  const [use, another] = tokens.filter((token) => slotOf(token) === "kwh");
  const kwh = meaningIn(use, "kwh");
  const extra = second ?? another ?? tokens.find(({ kind }) => kind === "versus");
  if (extra) throw badWords({ code: "conflict", words: [change.typed, extra.typed] });
  if (!use || kwh === undefined) throw refusalIn(sentenceProblemText, { code: "change-needs-use", word: change.typed });
  const next = tokens[tokens.indexOf(change) + 1];
  const isOldTime = (token: Token, index: number): boolean =>
    slotOf(token) === "monthsBack" ||
    hasRole(token, "earlier") ||
    (token.kind === "dates" &&
      (isLastMonth(token) ||
        tokens.slice(index + 1, index + 3).some((one) => hasRole(one, "than") || one.kind === "versus")));
  const old = tokens.find(isOldTime);
  const isSupposed =
    !old &&
    (!/[ただ]|ed\b/.test(change.typed) ||
      SUPPOSING.test(change.typed) ||
      SUPPOSING.test(next?.typed ?? "") ||
      tokens.some(({ typed }) => /^if$/i.test(typed)));
  const followsOld =
    old && tokens.slice(tokens.indexOf(old) + 1).find((token) => isSaid(token) || hasRole(token, "than")) === use;
  const isUseOld = isSupposed || Boolean(followsOld);
  const reached = moved(kwh, change, !isUseOld);
  if (reached < 0 || reached > HIGH_VOLTAGE_LIMITS.kwh)
    throw badWords({ code: "conflict", words: [use.typed, change.typed] });
  const [newUse, oldUse] = isUseOld
    ? [implied(["kwh", reached], change), use]
    : [use, implied(["kwh", reached], change)];
  const when =
    old && isSaid(old) && !isLastMonth(old)
      ? old
      : implied(isSupposed ? ["change", "before"] : ["monthsBack", 1], change);
  const rest = tokens.filter((token) => token !== use && token !== change && (token !== old || !isSaid(token)));
  return { main: [...rest, newUse], other: [oldUse, when] };
}

/** What the customer has now, where they name only what they would change to. */
function counterpartOf(token: Token): Meaning | undefined {
  const debit = meaningIn(token, "debit");
  if (debit !== undefined) return ["debit", !debit];
  return slotOf(token) === "namedPlans" ? ["plan", "lighting"] : undefined;
}

/** With nothing given twice, a question about a change or a choice must not fall back on the month before. */
export function sidesOfLoneChange(tokens: readonly Token[]): Sides | undefined {
  const valueBeside = (index: number, role: Role): Token | undefined =>
    role === "to-next" ? tokens.slice(index).find(isSaid) : tokens.slice(0, index).findLast(isSaid);
  const changes = tokens.flatMap((token, index) => {
    // 口座振替なしだと何円高い supposes a change too.
    const supposes =
      /^(?:だと|なら|だったら)$/.test(token.typed) && tokens.slice(index).some((next) => hasRole(next, "compare"));
    const role = supposes ? "instead" : (["to", "to-next", "instead"] as const).find((one) => hasRole(token, one));
    const value = role && valueBeside(index, role);
    // 8,000円になった and 1月になると only say what the bill or the month is.
    const isAChange = value && !/^にな/.test(token.typed) && /^(?:size|plan|debit|kwh)$/.test(placeOf(value) ?? "");
    return isAChange ? [{ mark: token, value }] : [];
  });
  const which = tokens.find((token) => hasRole(token, "which"));
  const plan = tokens.find((token) => slotOf(token) === "namedPlans");
  const { mark, value } = changes[0] ?? { mark: which, value: plan };
  const asksDifference = which ?? tokens.find((token) => hasRole(token, "compare") && !/^な/.test(token.typed));
  const hasOwnAnswer = tokens.some(
    (token) =>
      /^(?:view|allRetailers|monthsBack)$/.test(slotOf(token) ?? "") ||
      token.kind === "versus" ||
      hasRole(token, "than"),
  );
  if (!mark || !asksDifference || hasOwnAnswer) return undefined;
  const counterpart = value && counterpartOf(value);
  if (!counterpart) throw refusalIn(sentenceProblemText, { code: "needs-both-sides", word: mark.typed });
  return { main: [...tokens], other: [implied(counterpart, mark), implied(["change", "before"], mark)] };
}
