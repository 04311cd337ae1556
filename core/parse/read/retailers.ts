import { isImported } from "../../book/book.js";
import { namesOfRetailer, utilityOf } from "../../book/retailers.js";
import { AREAS } from "../../domain/areas.js";
import { cached } from "../../domain/cached.js";
import type { PlanVersion } from "../../domain/plan.js";
import type { NamedPlan, Slot } from "../slots/meanings.js";
import { foldName } from "../slots/names.js";
import { PLAN_SLOTS } from "../slots/subject.js";
import { type Lexicon, lexiconOf } from "./lexicon.js";
import { namesAt } from "./name-matching.js";
import { plansNamed } from "./plan-lexicon.js";
import type { Calendar } from "./read-against.js";
import { hasRole, meaningIn, type Read, readAs, reread, slotOf, type Token } from "./token.js";
import { commandOf } from "./topic.js";
import { valueNamed } from "./vocabulary.js";

// A retailer's name says whose plan is meant: 東京ガスの基本プラン, ミツウロコ 従量電灯B.

const lexicons = new WeakMap<readonly PlanVersion[], Lexicon<string>>();

function retailerEntries(plans: readonly PlanVersion[]): [string, string][] {
  // A utility's name is its area's word, and is read as that.
  const utilities = AREAS.map(utilityOf);
  const retailers = new Set(
    plans.flatMap(({ retailer }) => (retailer && !utilities.includes(retailer) ? [retailer] : [])),
  );
  return [...retailers].flatMap((retailer) =>
    namesOfRetailer(retailer).map((name): [string, string] => [foldName(name), retailer]),
  );
}

export function retailerAt(text: string, start: number, plans: readonly PlanVersion[]): Read | undefined {
  const [found] = namesAt(
    cached(lexicons, plans, () => lexiconOf(retailerEntries(plans))),
    text,
    start,
  );
  return found && readAs(["retailer", found[0]], found[1]);
}

function isPlan(token: Token): boolean {
  return PLAN_SLOTS.includes(slotOf(token) as Slot);
}

function dividesSides(token: Token): boolean {
  return (
    token.kind === "versus" ||
    token.kind === "unread" ||
    (["and", "than", "arrow"] as const).some((role) => hasRole(token, role))
  );
}

/** The plan's name that goes with a company's: the next one, or else the last one, on the same side of a comparison. */
function planBeside(tokens: readonly Token[], index: number): Token | undefined {
  const nearest = (some: Token[]): Token | undefined => {
    const token = some.find((one) => isPlan(one) || dividesSides(one) || slotOf(one) === "retailer");
    return token && isPlan(token) ? token : undefined;
  };
  return nearest(tokens.slice(index + 1)) ?? nearest(tokens.slice(0, index).reverse());
}

function plansOf(retailer: string, { plans = [] }: Calendar): NamedPlan[] {
  return plansNamed(plans.filter((plan) => plan.retailer === retailer));
}

/** The plans of one retailer that a token may name. A regulated plan's word is then the retailer's plan of that name. */
function narrowed(token: Token, own: readonly NamedPlan[]): NamedPlan[] {
  const regulated = meaningIn(token, "plan");
  if (regulated) return own.filter(({ name }) => valueNamed(foldName(name), "plan")?.startsWith(regulated));
  const named = meaningIn(token, "namedPlans") ?? [];
  return own.filter((plan) => named.some(({ id, area }) => id === plan.id && area === plan.area));
}

function namesIn(plans: readonly NamedPlan[], tokens: readonly Token[]): string[] {
  const areas = tokens.flatMap((token) => meaningIn(token, "area") ?? []);
  const local = plans.filter(({ area }) => areas.includes(area));
  return [...new Set((local.length > 0 ? local : plans).map(({ name }) => name))];
}

function joinRetailer(tokens: Token[], token: Token, retailer: string, calendar: Calendar): void {
  const own = plansOf(retailer, calendar);
  const plan = planBeside(tokens, tokens.indexOf(token));
  const names = namesIn(own, tokens);
  if (plan) {
    const meant = narrowed(plan, own);
    const problem = { code: "not-this-retailers-plan", word: plan.typed, retailer, names } as const;
    reread(
      tokens,
      plan,
      meant.length > 0 ? { kind: "meaning", meaning: ["namedPlans", meant] } : { kind: "unread", problem },
    );
    return reread(tokens, token, { kind: "small" });
  }
  const isAList = tokens.some((one) => meaningIn(one, "view") === "plans") && commandOf(tokens) !== "bill";
  // An unknown word beside the retailer is likely its plan, and that refusal says more.
  if (isAList || tokens.some(({ kind }) => kind === "unread")) return;
  const choices = names.map((name) => `${retailer} ${name}`);
  reread(tokens, token, {
    kind: "unread",
    problem: { code: "retailer-needs-plan", word: token.typed, names },
    choices,
  });
}

/** 東電 and TEPCO name the company. 東京, 東電エリア and 東電管内 name only the place. */
function namesTheUtility(tokens: readonly Token[], index: number): boolean {
  const [token, next] = [tokens[index], tokens[index + 1]];
  const area = meaningIn(token, "area");
  if (!token || !area || /^(?:エリア|管内|地域|供給|area|region)/i.test(next?.typed ?? "")) return false;
  const typed = foldName(token.typed);
  if (/送配電|ネットワーク|パワーグリッド|pg/.test(typed)) return false;
  return /電力|electric/.test(typed) || namesOfRetailer(utilityOf(area)).some((name) => foldName(name) === typed);
}

function ownerOf(plan: NamedPlan, calendar: Calendar): NamedPlan["owner"] {
  if (isImported(calendar, plan)) return "imported";
  return plan.retailer === utilityOf(plan.area) ? "utility" : "competitor";
}

function spellsItsRetailer({ typed }: Token, named: readonly NamedPlan[]): boolean {
  return named.some(
    ({ id, retailer = "" }) =>
      typed.includes(id) || namesOfRetailer(retailer).some((name) => foldName(typed).includes(foldName(name))),
  );
}

/** Many retailers that we lack have a 基本プラン too, so the answer says whose was priced. */
function sayWhosePlan(token: Token): void {
  const named = meaningIn(token, "namedPlans") ?? [];
  const [retailer, another] = new Set(named.map((plan) => plan.retailer));
  if (retailer && !another && named.every(({ owner }) => owner === "competitor") && !spellsItsRetailer(token, named))
    token.assumption = (t) => t.retailerAssumed(token.typed, retailer);
}

/** 九州電力のSプラン must not be priced as the Sプラン of another retailer. */
function requireUtilitysPlan(tokens: Token[], index: number, calendar: Calendar): void {
  const [area, plan] = [meaningIn(tokens[index], "area"), planBeside(tokens, index)];
  const named = meaningIn(plan, "namedPlans");
  if (!area || !plan || !named?.every(({ owner }) => owner === "competitor")) return;
  if (spellsItsRetailer(plan, named)) return;
  const retailer = utilityOf(area);
  const names = namesIn(plansOf(retailer, calendar), tokens);
  reread(tokens, plan, {
    kind: "unread",
    problem: { code: "not-this-retailers-plan", word: plan.typed, retailer, names },
  });
}

/** Narrows each plan's name to the retailer that is named beside it, and marks whose each plan is. */
export function readRetailers(tokens: Token[], calendar: Calendar): void {
  const retailers = tokens.filter((token) => slotOf(token) === "retailer");
  for (const token of retailers) joinRetailer(tokens, token, meaningIn(token, "retailer") ?? "", calendar);
  tokens.forEach((token, index) => {
    const plans = meaningIn(token, "namedPlans")?.map((plan) => ({ ...plan, owner: ownerOf(plan, calendar) }));
    if (plans) tokens[index] = { ...token, kind: "meaning", meaning: ["namedPlans", plans] };
  });
  if (retailers.length > 0) return;
  tokens.forEach((_, index) => namesTheUtility(tokens, index) && requireUtilitysPlan(tokens, index, calendar));
  tokens.forEach(sayWhosePlan);
}
