import type { Area } from "../../domain/areas.js";
import { badWords } from "../problems.js";
import type { Calendar } from "../read/read-against.js";
import { readRetailers } from "../read/retailers.js";
import { refusalOfUnread, slotOf, type Token } from "../read/token.js";
import { fillSlot } from "../read/words.js";
import type { Meaning } from "../slots/meanings.js";
import { placesOf, readArea } from "./area.js";
import { type Entry, valuesOf } from "./entries.js";
import { agreed, type Draft, type Fact, isPlain, ofKind } from "./facts.js";
import { areaOfUtility, companyIn, retailerInside, sellsEnergy } from "./names.js";
import type { Value } from "./pieces.js";
import { badSlip } from "./refusal.js";
import { requireKnownPlan } from "./unknown-plan.js";

type Company = Value & { type: "company" };

/** The first company on a slip is the one that sells. A bank's or a customer's own is passed over. */
function sellerOf(entries: Entry[], calendar: Calendar): Fact<Company> | undefined {
  const companies = ofKind(entries, "retailer", "plan", "none").flatMap((entry) =>
    entry.values.flatMap((value): Fact<Company>[] => {
      const isLabelled = entry.kind === "retailer" && value === entry.values[0] && value.type === "text";
      const company = isLabelled ? (companyIn(value.text, calendar) ?? { type: "company" }) : value;
      return company.type === "company" ? [{ entry, value: { ...value, ...company }, typed: value.text }] : [];
    }),
  );
  const isSeller = ({ entry, value }: Fact<Company>): boolean =>
    entry.kind === "retailer" || Boolean(value.retailer) || sellsEnergy(value.text);
  const plain = companies.filter(({ entry, value }) => !entry.isProse && !value.mayBeTheCustomer);
  return (
    plain.find(({ entry }) => entry.kind === "retailer") ??
    plain.find(isSeller) ??
    companies.find(({ value }) => value.retailer) ??
    companies.find(({ entry }) => !entry.isProse)
  );
}

/** Where no line is a company's name, one that is only mentioned still says more than the default area does. */
function mentionedRetailer(entries: Entry[], calendar: Calendar): string | undefined {
  const pieces = entries
    .filter(({ kind, scope }) => scope === "own" && !["name", "address", "payment", "sold", "gas"].includes(kind))
    .flatMap(({ labels, values }) => [...labels, ...values.filter(({ type }) => type === "code" || type === "text")]);
  for (const text of new Set(pieces.map((piece) => piece.text))) {
    const retailer = retailerInside(text, calendar);
    if (retailer) return retailer;
  }
  return undefined;
}

function planFact(entries: Entry[]): Fact<Meaning> | undefined {
  const facts = (from: Entry[]): Fact<Meaning>[] =>
    from.flatMap((entry) =>
      valuesOf(entry, "plan").map(({ meaning, text }) => ({ entry, value: meaning, typed: text })),
    );
  const [labelled, alone] = [facts(ofKind(entries, "plan", "contract")), facts(ofKind(entries, "none"))];
  // A slip of a retailer's own plan may also print the regulated plan that it stands in for.
  const named = (list: Fact<Meaning>[]): Fact<Meaning>[] => list.filter(({ value }) => value[0] === "namedPlans");
  const plain = (list: Fact<Meaning>[]): Fact<Meaning>[] => list.filter(({ entry }) => isPlain(entry));
  const lettered = (list: Fact<Meaning>[]): Fact<Meaning>[] => list.filter(({ value }) => value[1] !== "lighting");
  return agreed(
    named(plain(labelled)),
    lettered(plain(labelled)),
    named(plain(alone)),
    lettered(plain(alone)),
    plain([...labelled, ...alone]),
    labelled.slice(0, 1),
    alone.filter(({ entry }) => !entry.isProse).slice(0, 1),
  );
}

/** Narrows the plan's name to the retailer's plan of that name, as a command's words are. */
function readPlan({ words, calendar }: Draft, retailer: string | undefined, plan: Fact<Meaning> | undefined): void {
  const utility = areaOfUtility(retailer);
  if (utility) words.isUtilitysSlip = true;
  const tokenOf = (meaning: Meaning, typed: string): Token => ({ kind: "meaning", meaning, typed, start: 0, end: 0 });
  const tokens = [
    ...(retailer ? [tokenOf(utility ? ["area", utility] : ["retailer", retailer], retailer)] : []),
    ...(plan ? [tokenOf(plan.value, plan.typed)] : []),
  ];
  readRetailers(tokens, calendar);
  for (const token of tokens) {
    if (token.kind === "unread") throw refusalOfUnread(token);
    if (token.kind === "meaning" && slotOf(token) !== "area") fillSlot(words, token.meaning, token.typed);
  }
}

/** Reads the company, the plan and the area. */
export function readSupplier(draft: Draft): void {
  const { entries, calendar } = draft;
  const [seller, plan] = [sellerOf(entries, calendar), planFact(entries)];
  const isNamedPlan = plan?.value[0] === "namedPlans";
  const mentioned = (seller ?? isNamedPlan) ? undefined : mentionedRetailer(entries, calendar);
  // A utility that is mentioned may be only the grid's owner or a former supplier, so a place comes before it.
  const isOutranked = areaOfUtility(mentioned) && placesOf(entries).length > 0;
  const retailer = seller?.value.retailer ?? (isOutranked ? undefined : mentioned);
  const utility = areaOfUtility(retailer);
  if (seller && !retailer && (sellsEnergy(seller.typed) || !isNamedPlan)) {
    // Any other company may be the customer, and is not quoted.
    const isQuotable = sellsEnergy(seller.typed) || seller.entry.kind === "retailer";
    throw isQuotable
      ? badWords({ code: "unknown-retailer", word: seller.typed })
      : badSlip({ code: "slip-company-not-on-record" });
  }
  requireKnownPlan(draft, plan?.entry);
  if (seller && retailer) seller.entry.isUsed = true;
  readPlan(draft, retailer, plan);
  readArea(draft, utility);
}

/** The area of the slip's seller, where that is a utility. */
export function utilityArea(entries: Entry[], calendar: Calendar): Area | undefined {
  return areaOfUtility(sellerOf(entries, calendar)?.value.retailer);
}

/** The area of a slip that cannot be priced, so that its refusal lists the right plans. */
export function likelyArea(entries: Entry[], calendar: Calendar): Area | undefined {
  return utilityArea(entries, calendar) ?? placesOf(entries)[0]?.[0];
}
