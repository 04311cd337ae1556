import type { Area } from "../../domain/areas.js";
import type { Calendar } from "../read/read-against.js";
import { fillSlot, noWords } from "../read/words.js";
import { readArea } from "./area.js";
import type { PlanParts } from "./bands.js";
import { readCharges } from "./charges.js";
import { readDates } from "./dates.js";
import type { Draft } from "./facts.js";
import type { Paste } from "./paste.js";
import { hasTimeBands, type SlipReading, unusedCount } from "./read-slip.js";
import { markSections } from "./scopes.js";
import { readTerms } from "./terms.js";
import { readTotal } from "./total.js";
import { unitPriceOf } from "./unit-price.js";
import { readUse } from "./use.js";

// A second reading of a slip, for one whose plan we lack. It asks nothing of the retailer or the plan.

const ONE_BAND: PlanParts = { bands: [], seasons: { summer: [], other: [] }, fuel: "area" };

/** The usual names of time bands, so that their charges are read as parts of the energy charge. */
const ANY_BANDS: PlanParts = {
  bands: Object.entries({ holiday: "休日", day: "昼間", night: "夜間", living: "朝晩" }).map(([id, name]) => ({
    id,
    name,
  })),
  fuel: "area",
};

/** `area` is the one that the slip's company, plan or address gives, if any does. */
export function readPlanlessSlip(
  paste: Paste,
  calendar: Calendar,
  area: Area | undefined,
): Pick<SlipReading, "words" | "guesses" | "unitPrice"> {
  const { entries } = paste;
  const draft: Draft = { entries, calendar, words: { ...noWords(), remarks: [], assumptions: [] }, guesses: [] };
  const { words, guesses } = draft;
  markSections(entries);
  readDates(draft);
  readTerms(draft);
  readArea(draft, area);
  const plan = hasTimeBands(entries) ? ANY_BANDS : ONE_BAND;
  readUse(draft, plan);
  const { kwh, bands } = words.meanings;
  if (kwh === undefined && bands) {
    const sum = bands.reduce((all, band) => all + band.kwh, 0);
    // A band may have a name that we do not know, so only the total can confirm their sum.
    if (plan === ANY_BANDS) guesses.push({ kwh: sum });
    else fillSlot(words, ["kwh", sum], `${sum}kWh`);
  }
  readTotal(draft);
  readCharges(draft, plan);
  const unitPrice = unitPriceOf(draft);
  for (const entry of unitPrice?.entries ?? []) entry.isUsed = true;
  words.unused = unusedCount(paste);
  return { words, guesses, unitPrice: unitPrice?.meanings };
}
