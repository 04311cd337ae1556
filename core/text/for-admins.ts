// Staff cannot add rates, so how to add them is kept out of a refusal's reason and put in one labelled line.
import type { BillProblem } from "../bill/problems.js";
import type { Gap } from "../book/missing.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import type { Problem } from "../domain/refusal.js";
import { isHighVoltage } from "../domain/supply.js";
import type { PriceProblem } from "../fuel/problems.js";
import type { Catalogue } from "./catalogue.js";
import type { Language } from "./language.js";

const en = {
  words: {
    set: "set",
    import: "import",
    prices: "crude=… lng=… coal=…",
    price: "price=…",
    subsidy: "subsidy=…",
    surcharge: "surcharge=…",
  },
  enter: (command: string): string => `Add it with ${command}`,
  enterOrFetch: (command: string): string =>
    `Add it with ${command}, or set NENCHO_UPDATE=on and the server fetches each month.`,
  enterSubsidy: (command: string): string => `Add it with ${command} (0 if there is none).`,
  importTable: (table: string, command: string): string => `Import a row for the table “${table}” with ${command}.`,
  importSpot: (command: string): string => `Import JEPX's spot_summary file with ${command}.`,
  importPlan: (command: string): string => `Add the prices to the plan's price sheet, and import it with ${command}.`,
  listAdmins: "The server's setting NENCHO_ADMINS lists who may change rates.",
};

const ja: typeof en = {
  words: {
    set: "登録",
    import: "取込",
    prices: "原油=… LNG=… 石炭=…",
    price: "単価=…",
    subsidy: "補助=…",
    surcharge: "賦課金=…",
  },
  enter: (command) => `${command} で登録できます。`,
  enterOrFetch: (command) =>
    `${command} で登録できます。サーバーに NENCHO_UPDATE=on を設定すると毎月自動で取得します。`,
  enterSubsidy: (command) => `${command} で登録できます（補助がなければ0）。`,
  importTable: (table, command) => `${command} で「${table}」の行を取り込んでください。`,
  importSpot: (command) => `${command} でJEPXの取引結果（spot_summary）を取り込んでください。`,
  importPlan: (command) => `料金表に料金を追加し、${command} で取り込んでください。`,
  listAdmins: "変更できる人は、サーバーの設定 NENCHO_ADMINS で指定します。",
};

const adminText: Record<Language, typeof en> = { en, ja };

type Known = PriceProblem | BillProblem | { code: "admins-only" | "plan-lacking" };

/** The first bill of the surcharge's year that a month is in. */
function mayBefore(month: Month): Month {
  return addMonths(month, -((Number(month.slice(5)) + 7) % 12));
}

function adviceOn(t: Catalogue, problem: Known): string | undefined {
  const text = adminText[t.language];
  const { words } = text;
  const { fuel } = t.commands;
  const set = (month: Month, rest: string): string => `${fuel} ${words.set} ${month} ${rest}`;
  // A command's name has no slash in a terminal, whose user can also change the server's settings.
  const isTerminal = !fuel.startsWith("/");
  const importing = isTerminal ? "nencho import" : `${fuel} ${words.import}`;
  const fill = ({ table, month }: Gap): string => {
    if (table === "fuel-prices") return (isTerminal ? text.enterOrFetch : text.enter)(set(month, words.prices));
    if (table === "subsidies") return text.enterSubsidy(set(month, words.subsidy));
    if (table === "surcharges") return text.enter(set(mayBefore(month), words.surcharge));
    if (table === "unit-prices") return text.enter(set(month, words.price));
    if (table === "market-prices") return text.importSpot(importing);
    return text.importTable(t.names.tables[table], importing);
  };
  switch (problem.code) {
    case "admins-only":
      return text.listAdmins;
    case "plan-lacking":
    case "plan-ended":
    case "plan-not-started":
    case "price-unknown":
    case "fee-not-on-record":
    case "no-plan-version":
      return text.importPlan(importing);
    case "no-island-price":
      return text.enter(set(problem.month, "net=…"));
    case "no-published-price":
      return text.enter(set(problem.gap.month, `${problem.area} plan=${problem.plan} price=…`));
    case "no-base-unit":
      if (!isHighVoltage(problem.supply)) return fill(problem.gap);
      return text.enter(set(problem.gap.month, `${problem.area} ${problem.supply} price=… net=…`));
    default:
      return "gap" in problem ? fill(problem.gap) : undefined;
  }
}

/** Nothing where an admin could do nothing about the problem. */
export function adminLine(t: Catalogue, problem: Problem): string | undefined {
  const advice = adviceOn(t, problem as Known);
  return advice && t.answers.forAdmins(advice);
}

/** For a refusal that is one piece of text, as in JSON or a cell. */
export function withAdminLine(t: Catalogue, reason: string, problem: Problem): string {
  return t.sentences([reason, adminLine(t, problem) ?? ""]);
}
