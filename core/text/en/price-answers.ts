import type { Area } from "../../domain/areas.js";
import { basics } from "./basics.js";
import { names } from "./names.js";

const { quoted } = basics;

export const priceAnswers = {
  working: "Working",
  cappedAt: (cap: string): string => `above the cap, so it counts as ${cap}`,
  ownAverage: "your own figure, to the nearest 100",
  noticeTitle: "Fuel cost adjustment: calculation",
  noticeDisclaimer: "This is our own calculation from the rate book, not the utility's notice.",
  highVoltageOnly: (word: string): string => `${quoted(word)} is for high voltage. Add high or extra-high.`,
  noSuchPlan: (word: string, area: Area): string => `${names.areas[area]} has no plan called ${quoted(word)}.`,
};
