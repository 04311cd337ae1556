import { isImported, type RateBook } from "../../book/book.js";
import { plansIn } from "../../book/plans.js";
import { utilityOf } from "../../book/retailers.js";
import type { Area } from "../../domain/areas.js";
import { isRegulated } from "../../domain/contract.js";
import type { Catalogue } from "../../text/catalogue.js";
import { planName } from "../../text/plan-name.js";
import { suggestingText } from "../../text/suggesting.js";
import type { Block } from "../view.js";

const MOST_NAMES = 10;

/** What there is for an area: the regulated plans, imported ones and one retailer's by name, and other retailers without theirs. */
export function plansOnRecord(book: RateBook, t: Catalogue, area: Area, retailer: string = utilityOf(area)): Block[] {
  const text = suggestingText[t.language];
  const groups = new Map<string, Set<string>>(
    [text.regulated, text.imported, retailer, text.otherRetailers].map((label) => [label, new Set()]),
  );
  for (const plan of plansIn(book, area)) {
    const name = planName(t, plan);
    if (isRegulated(plan.id)) groups.get(text.regulated)?.add(name);
    else if (isImported(book, plan)) groups.get(text.imported)?.add(name);
    else if (plan.retailer === retailer) groups.get(retailer)?.add(name);
    else groups.get(text.otherRetailers)?.add(plan.retailer ?? name);
  }
  const lists = [...groups]
    .filter(([, names]) => names.size > 0)
    .map(([label, names]) => ({
      label,
      names: text.andMore([...names].slice(0, MOST_NAMES), names.size - MOST_NAMES),
    }));
  const title = text.onRecord(t.names.areas[area]);
  return [
    { type: "lists", title, lists },
    { type: "commands", commands: [{ label: text.wholeList, command: `${t.commands.fuel} plans ${area}` }] },
  ];
}
