import { type Area, DEFAULT_AREA } from "../../domain/areas.js";
import { contractWord, modelHousehold } from "../../domain/contract.js";
import type { PlanVersion } from "../../domain/plan.js";
import { masked } from "../../text/masked.js";
import { LEFT_OUT } from "../read/customer-numbers.js";
import { isJapanese } from "../read/normalize.js";
import { slotOf, type Token } from "../read/token.js";
import { isTooLargeAContract, kilowattsOf } from "../read/use.js";

// Small changes to a refused command, each of which may mend it.

export interface Edit {
  text: string;
  /** The word put in, where it is one of several answers to "which?". */
  choice?: string;
  /** What the user left out, and the model household filled in. */
  blank?: "contract" | "kwh";
}

function tidied(text: string): string {
  return text
    .replace(/\( *\)/g, " ")
    .replace(/ +/g, " ")
    .trim();
}

function replaced(text: string, { start, end }: Token, word: string): string {
  return tidied(`${text.slice(0, start)} ${word} ${text.slice(end)}`);
}

/** A particle that hung on a word goes with it. */
function without(text: string, tokens: readonly Token[]): string {
  const cut = (rest: string, { start, end }: Token): string =>
    `${rest.slice(0, start).replace(/[のと]$/, " ")} ${rest.slice(end).replace(/^[のと](?![ぁ-ゖ比])/, "")}`;
  return tidied(tokens.reduceRight(cut, text));
}

export function withoutLeftOut(text: string): string {
  return tidied(text.replaceAll(LEFT_OUT, " "));
}

/** A word goes together with what it rules out, an unknown label with its amount, and 税抜 with its total. */
function reachOf(tokens: readonly Token[], token: Extract<Token, { kind: "unread" }>): Token[] {
  const index = tokens.indexOf(token);
  const isSaid = (other: Token): boolean => other.kind !== "small";
  const [before, after] = [tokens.slice(0, index).findLast(isSaid), tokens.slice(index + 1).find(isSaid)];
  if (token.negates) return (token.negates < 0 ? [before, token] : [token, after]).filter((one) => one !== undefined);
  const isLabel = isJapanese(token.typed) && after === tokens[index + 1];
  if (after && isLabel && (slotOf(after) === "total" || after.kind === "number")) return [token, after];
  return before && slotOf(before) === "total" && /税|tax/.test(token.typed) ? [before, token] : [token];
}

/** For the first word that could not be read: each thing that it may have meant, and then leaving it out. */
export function editsOfUnread(text: string, tokens: readonly Token[]): Edit[] {
  const token = tokens.find((one) => one.kind === "unread");
  if (!token) return [];
  const choices = (token.choices ?? []).map((choice) => ({ text: replaced(text, token, choice), choice }));
  return [...choices, { text: without(text, reachOf(tokens, token)) }];
}

const MOST_PLANS = 5;

/** For a name that several plans fit. */
export function editsOfPlans(text: string, tokens: readonly Token[]): Edit[] {
  return tokens.flatMap((token) => {
    if (token.kind !== "meaning" || token.meaning[0] !== "namedPlans") return [];
    const plans = [...new Map(token.meaning[1].map(({ id, name }) => [id, name.normalize("NFKC")]))].slice(
      0,
      MOST_PLANS,
    );
    const namesDiffer = new Set(plans.map(([, name]) => name)).size === plans.length;
    const choices = plans.length < 2 ? [] : plans.map(([id, name]) => (namesDiffer ? name : id));
    return choices.map((choice) => ({ text: replaced(text, token, choice), choice }));
  });
}

function withUnit(text: string, token: Token): Edit[] {
  if (isTooLargeAContract(token)) return [{ text: replaced(text, token, `${kilowattsOf(token)}kWh`) }];
  const mayBeATotal = token.kind === "number" && /^\d\d?,?\d{3}$/.test(token.typed) && !/^20[1-3]\d$/.test(token.typed);
  return mayBeATotal ? [{ text: replaced(text, token, token.typed + (isJapanese(text) ? "円" : "yen")) }] : [];
}

/** For the words that are at fault. Of two that clash, either may be the one to keep. */
export function editsOfQuoted(text: string, tokens: readonly Token[], quotes: readonly string[]): Edit[] {
  if (quotes.some((words) => masked(words) === LEFT_OUT))
    return [
      {
        text: without(
          text,
          tokens.filter(({ kind }) => kind === "number"),
        ),
      },
    ];
  const isQuoted = ({ kind, typed }: Token): boolean =>
    kind !== "small" && quotes.some((words) => ` ${words} `.includes(` ${typed} `));
  // Without its plan the bill would be another customer's.
  const quoted = tokens.filter((token) => isQuoted(token) && slotOf(token) !== "namedPlans");
  const dropped =
    quotes.length === 2 && quoted.length === 2
      ? quoted.map((kept) => ({
          text: without(
            text,
            quoted.filter((token) => token !== kept),
          ),
          choice: kept.typed,
        }))
      : quoted.slice(-1).map((token) => ({ text: without(text, [token]) }));
  return [...quoted.flatMap((token) => withUnit(text, token)), ...dropped];
}

/** For a bill that lacks its use or contract, or has a contract, a move or bands that do not fit. */
export function editsOfContract(text: string, tokens: readonly Token[], area: Area): Edit[] {
  const { contract, kwh } = modelHousehold(area);
  const versus = tokens.find(({ kind }) => kind === "versus")?.start ?? text.length;
  const own = tokens.filter(({ start }) => start < versus);
  const sizes = own.filter((token) => slotOf(token) === "size");
  const hasPlan = own.some((token) => slotOf(token) === "namedPlans");
  const extras = own.filter((token) => slotOf(token) === "move" || (slotOf(token) === "bands" && !hasPlan));
  const hasUse = own.some((token) => slotOf(token) === "kwh" || slotOf(token) === "bands");
  const contracts = [contractWord(contract), "6kW", "8kVA"].filter(Boolean);
  return [
    ...(hasUse
      ? []
      : [{ text: tidied(`${text.slice(0, versus)} ${kwh}kWh ${text.slice(versus)}`), blank: "kwh" as const }]),
    ...[extras, sizes].filter((cut) => cut.length > 0).map((cut) => ({ text: without(text, cut) })),
    ...contracts.map((word): Edit => ({ text: `${word} ${without(text, sizes)}`, blank: "contract" })),
  ];
}

/** For a plan that needs the use by band. All of it goes to the first band, for the user to share out. */
export function editsOfBands(text: string, tokens: readonly Token[], plans: readonly PlanVersion[]): Edit[] {
  const [named] = tokens.flatMap((token) =>
    token.kind === "meaning" && token.meaning[0] === "namedPlans" ? token.meaning[1] : [],
  );
  const bands = plans.findLast(({ id }) => id === named?.id)?.bands ?? [];
  if (bands.length < 2 || tokens.some((token) => slotOf(token) === "bands")) return [];
  const uses = tokens.filter((token) => slotOf(token) === "kwh");
  const kwh =
    uses[0]?.kind === "meaning" ? (uses[0].meaning[1] as number) : modelHousehold(named?.area ?? DEFAULT_AREA).kwh;
  const words = bands.map(({ id, name = id }, index) => `${isJapanese(text) ? name : id}=${index === 0 ? kwh : 0}`);
  return [{ text: [without(text, uses), ...words].join(" "), blank: "kwh" }];
}

/** Adds what the refusal's own example has and the command lacks, such as the exchange rate. */
export function editsOfExample(text: string, tokens: readonly Token[], example: readonly Token[]): Edit[] {
  const given = new Set(tokens.map(slotOf));
  const lacking = example.filter((token) => token.kind === "meaning" && !given.has(slotOf(token)));
  const words = lacking.filter((token) => slotOf(token) !== "area").map(({ typed }) => typed);
  return words.length > 0 ? [{ text: [text, ...words].join(" ") }] : [];
}
