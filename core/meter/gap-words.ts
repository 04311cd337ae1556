import type { Catalogue } from "../text/catalogue.js";
import { clockText, DAY_MINUTES, dayAt } from "./clock.js";
import type { Gap } from "./readings.js";
import { meterText } from "./text.js";

const MOST_NAMED = 10;

function gapText(t: Catalogue, { start, end }: Gap): string {
  const [first, last] = [dayAt(start), dayAt(end - 1)];
  const [from, to] = [start % DAY_MINUTES, end % DAY_MINUTES || DAY_MINUTES];
  if (from === 0 && to === DAY_MINUTES) return first === last ? t.day(first) : t.period({ first, last });
  return t.span(`${t.day(first)} ${clockText(from)}`, `${first === last ? "" : `${t.day(last)} `}${clockText(to)}`);
}

/** Names the slots that are missing, then those that are there twice. */
export function gapsText(t: Catalogue, gaps: readonly Gap[]): string {
  const m = meterText[t.language];
  const sentence = (kind: Gap["kind"]): string => {
    const ofKind = gaps.filter((gap) => gap.kind === kind);
    const named = ofKind.slice(0, MOST_NAMED).map((gap) => gapText(t, gap));
    return ofKind.length > 0 ? m[kind](t.list(named), ofKind.length - named.length) : "";
  };
  return t.sentences([sentence("missing"), sentence("doubled")]);
}
