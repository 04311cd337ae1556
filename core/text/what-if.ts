import { FUELS } from "../domain/fuels.js";
import type { Millis } from "../domain/money/millis.js";
import { type OwnPrice, ownPriceText, type WhatIf } from "../fuel/what-if.js";
import type { Catalogue } from "./catalogue.js";
import type { Language } from "./language.js";

const EXCHANGE_RATE: Record<Language, string> = { en: "Exchange rate", ja: "為替" };

/** The user's assumptions in the reader's language, as in 原油 +10%. */
export function whatIfText(t: Catalogue, whatIf: WhatIf): string {
  const { figures, causes } = t.names;
  const price = (name: string, own: OwnPrice | undefined): string[] => (own ? [`${name} ${ownPriceText(own)}`] : []);
  const rate = (name: string, own: Millis | undefined): string[] =>
    own === undefined ? [] : [`${name} ${t.withUnit(t.sen(own), t.per.kwh)}`];
  return t.list([
    ...FUELS.flatMap((fuel) => price(figures[fuel], whatIf[fuel])),
    ...price(figures.average, whatIf.avg),
    ...(whatIf.fx ? [`${EXCHANGE_RATE[t.language]} ${t.yen(whatIf.fx)}`] : []),
    ...rate(causes.subsidy, whatIf.subsidy),
    ...rate(t.names.lines.renewable, whatIf.surcharge),
  ]);
}
