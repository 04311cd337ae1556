import type { Block, Fact, View } from "../../core/answer/view.js";
import { slackText } from "./text.js";

// Slack's limit for a whole message is not documented, and it has refused one of 11,341 characters (bolt-js#2867).
const ROOM = { cautions: 1000, reasons: 1000, facts: 7000, notes: 1000 };
/** A fact's detail is cut at this length, since it can be a long list of plans. */
export const LONGEST_DETAIL = 600;
const MOST_BLOCKS = 30;
const LEAST_FACTS = 3;

function lengthOf({ label, term = "", value, detail = "" }: Fact): number {
  return label.length + term.length + value.length + Math.min(detail.length, LONGEST_DETAIL);
}

function factsOf(block: Block): readonly Fact[] {
  return block.type === "facts" ? block.facts : "digest" in block ? block.digest.facts : [];
}

/** How many of the first items fit, and never fewer than `least`. */
function countWithin<T>(items: readonly T[], room: number, measure: (item: T) => number, least: number): number {
  let used = 0;
  const count = items.findIndex((item, index) => (used += measure(item)) > room && index >= least);
  return count < 0 ? items.length : count;
}

function sizeOf({ cautions, blocks, reasons, notes }: View): number {
  let size = 0;
  for (const line of cautions) size += line.length;
  for (const line of reasons) size += line.length;
  for (const line of notes) size += line.length;
  for (const block of blocks) for (const fact of factsOf(block)) size += lengthOf(fact);
  return size;
}

/** Cuts a view down to one message. Each list keeps its first lines and says how many are left off. */
export function shortened(view: View): View {
  if (view.blocks.length <= MOST_BLOCKS && sizeOf(view) <= ROOM.facts) return view;
  const { leftOff, leftOffLabel } = slackText[view.language];
  const lines = (all: string[], room: number): string[] => {
    const count = countWithin(all, room, (line) => line.length, 1);
    return count === all.length ? all : [...all.slice(0, count), leftOff(all.length - count)];
  };
  let room = ROOM.facts;
  const blocks = view.blocks.slice(0, MOST_BLOCKS).map((block): Block => {
    const facts = factsOf(block);
    const count = countWithin(facts, room, lengthOf, LEAST_FACTS);
    for (let index = 0; index < count; index++) room -= lengthOf(facts[index] as Fact);
    if (count === facts.length) return block;
    const title = "digest" in block ? block.digest.title : block.title;
    return {
      type: "facts",
      title,
      facts: [...facts.slice(0, count), { label: leftOffLabel, value: leftOff(facts.length - count) }],
    };
  });
  const hidden = view.blocks.slice(MOST_BLOCKS).flatMap(factsOf).length;
  const notes = hidden > 0 ? [leftOff(hidden), ...view.notes] : view.notes;
  return {
    ...view,
    cautions: lines(view.cautions, ROOM.cautions),
    blocks,
    reasons: lines(view.reasons, ROOM.reasons),
    notes: lines(notes, ROOM.notes),
  };
}
