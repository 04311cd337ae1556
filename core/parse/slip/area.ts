import { type Area, AREAS } from "../../domain/areas.js";
import { fillSlot } from "../read/words.js";
import { type Entry, labelText, valuesOf } from "./entries.js";
import { type Draft, type Fact, ofKind } from "./facts.js";
import type { Value } from "./pieces.js";
import { badSlip } from "./refusal.js";

/** The first two digits of a supply point's number are its area, from north to south. */
function areaOfSupplyPoint(entries: Entry[]): Fact<Area[]>[] {
  return ofKind(entries, "supplyPoint", "code", "none").flatMap((entry) => {
    const digits = entry.values
      .map(({ text }) => text)
      .join("")
      .replace(/\D/g, "");
    const area = digits.length === 22 ? AREAS[Number(digits.slice(0, 2)) - 1] : undefined;
    return area ? [{ entry, value: [area], typed: area }] : [];
  });
}

/** Where the customer is, best evidence first. An address is never quoted, and counts as set aside. */
export function placesOf(entries: Entry[]): Area[][] {
  const areasIn = (value: Value): Area[][] => {
    if (value.type === "word" && value.meaning[0] === "area") return [[value.meaning[1]]];
    return value.type === "place" && value.areas.length > 0 ? [value.areas] : [];
  };
  const values = ofKind(entries, "none").flatMap((entry) => entry.values.filter(({ isProse }) => !isProse));
  const addresses = ofKind(entries, "address").sort(
    (a, b) => Number(/場所/.test(labelText(b))) - Number(/場所/.test(labelText(a))),
  );
  return [
    ...values.filter((value) => value.type === "word" || (value.type === "place" && value.isNamed)).flatMap(areasIn),
    ...addresses.flatMap((entry) => entry.values.flatMap(areasIn)),
    ...areaOfSupplyPoint(entries).map(({ value }) => value),
    ...values.flatMap(areasIn),
    ...[...addresses.flatMap((entry) => entry.values), ...values].flatMap((value) =>
      value.type === "place" && value.byPostcode ? [[value.byPostcode]] : [],
    ),
  ];
}

/** The area comes from the company or the plan before the address. */
export function readArea({ entries, words, guesses }: Draft, utility: Area | undefined): void {
  const sold = [...new Set(words.meanings.namedPlans?.map(({ area }) => area))];
  const isSold = (area: Area): boolean => sold.length === 0 || sold.includes(area);
  const places = placesOf(entries);
  const fitting = places.map((areas) => areas.filter(isSold)).filter((areas) => areas.length > 0);
  const areas = utility
    ? [utility]
    : sold.length === 1
      ? sold
      : (fitting.find((one) => one.length === 1) ?? fitting[0] ?? places[0]);
  const [area, other] = areas ?? [];
  if (area && other) throw badSlip({ code: "slip-area", areas: [area, other] });
  if (area) fillSlot(words, ["area", area], area);
  if (area && !utility && sold.length !== 1)
    guesses.push(...fitting.flatMap(([one]) => (one === area ? [] : [{ area: one }])).slice(0, 1));
  for (const entry of ofKind(entries, "none"))
    if (valuesOf(entry, "word").some(({ meaning }) => meaning[1] === area)) entry.isUsed = true;
}
