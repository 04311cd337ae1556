import { folded, headingReader, ownName, type OwnHeadings } from "../../files/headings.js";
import { aliasesOf, REMARKS } from "../tables/aliases.js";
import { facetsInText, readLabel, type Label } from "./labels.js";
import type { Facets } from "./words.js";

/** The columns whose cells say what a row's figures are. */
const KEY_COLUMNS = {
  month: `${aliasesOf("month")} 年月分 日付 期間 適用期間 対象期間 ym date period`,
  use_month: "使用月 ご使用月 使用年月 使用期間 usagemonth",
  from: aliasesOf("from"),
  to: aliasesOf("to"),
  year: "年",
  fiscal_year: "年度 fy",
  area: `${aliasesOf("area")} ご提供エリア 提供エリア 供給エリア 対象エリア 供給地域 管内 電力エリア`,
  supply: `${aliasesOf("supply")} 供給電圧 受電電圧 電圧種別 電圧区分 契約区分 区分 種別 種類 項目 class kind type item`,
  plan: `${aliasesOf("plan")} プラン名 メニュー`,
  first_day: aliasesOf("first_day"),
  source: aliasesOf("source"),
  remarks: `${REMARKS} 備考欄 摘要 注 注釈 コメント 特記事項 補足 ${aliasesOf("programme")} programme no no. #`,
};

export type KeyName = keyof typeof KEY_COLUMNS;

/** The figures that `--columns` may name. */
const NAMED_FIGURES: Record<string, Facets> = {
  price: { figure: "price" },
  net: { figure: "net" },
  subsidy: { figure: "subsidy" },
  surcharge: { figure: "surcharge" },
  yen_per_kwh: { figure: "surcharge" },
  low: { supply: "low" },
  high: { supply: "high" },
};

/** What `--columns` may name here, besides the rate book's own columns. */
export const MONTHLY_ALIASES = {
  use_month: KEY_COLUMNS.use_month,
  year: KEY_COLUMNS.year,
  fiscal_year: KEY_COLUMNS.fiscal_year,
  price: `${aliasesOf("price")} 単価`,
  subsidy: "補助",
  surcharge: "賦課金",
};

const USE = "usage|ご?使用(?:月|分|期間)?";

export interface KeyHeading {
  name: KeyName;
  /** Its months are months of use. */
  isUse: boolean;
  qualifiers: string[];
}

export interface ColumnReader {
  keyOf: (heading: string) => KeyHeading | undefined;
  /** For a column of figures or, where the months run across, a row of them. */
  labelOf: (text: string) => Label | undefined;
}

export function columnReader(own: OwnHeadings): ColumnReader {
  const ownKeys = new Map([...own].filter(([, name]) => name in KEY_COLUMNS));
  const readKey = headingReader<string>(KEY_COLUMNS, { own: ownKeys, affixes: `${USE}|billing|請求|検針` });
  const readOwn = headingReader<string>({}, { own });
  const namedFigures = [...own.values()].map((name) => NAMED_FIGURES[name]?.figure);
  const use = new RegExp(`^(?:${USE})$`);
  return {
    keyOf(text) {
      if (text === "") return undefined;
      const heading = NAMED_FIGURES[ownName(own, text) ?? ""] ? undefined : readKey(text);
      if (!heading) return undefined;
      const qualifiers = heading.qualifiers.filter((word) => !use.test(word) && !/^(billing|請求|検針)$/.test(word));
      const isUse = heading.name === "use_month" || heading.qualifiers.some((word) => use.test(word));
      return { name: heading.name as KeyName, isUse, qualifiers };
    },
    labelOf(text) {
      if (text === "") return undefined;
      const named = NAMED_FIGURES[ownName(own, text) ?? ""];
      if (named) {
        const units = readOwn(text)?.qualifiers.filter((word) => readLabel(word)?.units.length !== 0) ?? [];
        const { figure, ...facets } = facetsInText(text).facets;
        return {
          facets: { figure: figure === "other" ? undefined : figure, ...facets, ...named, isNamed: true },
          units,
        };
      }
      const label = folded(text) ? readLabel(text) : undefined;
      // The column that the user named stands in for any that we would have taken for the same figure.
      const isRival =
        label?.facets.figure && label.facets.withSubsidy === undefined && namedFigures.includes(label.facets.figure);
      return isRival ? { facets: { figure: "other" }, units: [] } : label;
    },
  };
}
