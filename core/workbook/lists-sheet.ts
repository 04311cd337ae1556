import { AREAS, hasMinimumChargePlan } from "../domain/areas.js";
import { AMPERAGES, type Contract, contractWord, everySize, NO_CONTRACT, REGULATED_SIZES } from "../domain/contract.js";
import { VOCABULARY } from "../parse/read/vocabulary.js";
import { exampleArea } from "./example.js";
import { type NamedColumn, tableSheet, type Worksheet } from "./sheet.js";
import type { WorkbookSource } from "./source.js";
import { type Label, STATUS } from "./wording.js";

const CONTRACTS: Contract[] = [
  ...AMPERAGES.map((size): Contract => ({ unit: "A", size })),
  ...everySize(REGULATED_SIZES.kVA).map((size): Contract => ({ unit: "kVA", size })),
];

const YES_NO = { 1: "yes y true 1 あり 有 有り はい", 0: "no n false 0 なし 無 無し いいえ" };

/** A column of spellings, and beside it a column for each thing that they mean. */
function spellings<T>(
  name: string,
  heading: Label,
  entries: [string, T][],
  meanings: Record<string, [Label, (meant: T) => string | number]>,
): NamedColumn[] {
  return [
    {
      name: `${name}_spelling`,
      heading: (w) => w.workbook.spelling(heading(w)),
      values: entries.map(([spelling]) => spelling),
      width: 22,
    },
    ...Object.entries(meanings).map(([part, [label, valueOf]]) => ({
      name: `${name}_${part}`,
      heading: label,
      values: entries.map(([, meant]) => valueOf(meant)),
    })),
  ];
}

/** What the drop-downs offer, and what else the formulas can read. */
export function listsSheet(source: WorkbookSource): Worksheet {
  const { months, w } = source;
  const area: Label = (u) => u.names.figures.area;
  const contract: Label = (u) => u.names.figures.contract;
  const yesNo: Label = (u) => u.workbook.yesNo.join("/");
  const areaWords = [...VOCABULARY].flatMap(([word, [slot, value]]): [string, string][] =>
    slot === "area" ? [[word, value]] : [],
  );
  areaWords.push([exampleArea(source).replace(" ", ""), source.area]);
  const contractWords = [
    ...CONTRACTS.map((offered): [string, Contract] => [contractWord(offered), offered]),
    ...AMPERAGES.map((size): [string, Contract] => [String(size), { unit: "A", size }]),
    ["0", NO_CONTRACT] as [string, Contract],
  ];
  const yesNoWords = ([1, 0] as const).flatMap((value) =>
    YES_NO[value].split(" ").map((word): [string, number] => [word, value]),
  );
  return tableSheet(w, w.workbook.sheets.lists, [
    { name: "area_choices", heading: area, values: AREAS.map((id) => w.names.areas[id]) },
    { name: "month_choices", heading: (u) => u.names.figures.month, values: months.toReversed() },
    { name: "contract_choices", heading: contract, values: CONTRACTS.map(contractWord) },
    { name: "yes_no_choices", heading: yesNo, values: w.workbook.yesNo },
    ...spellings("area", area, areaWords, { meaning: [area, (id) => id] }),
    ...spellings("contract", contract, contractWords, {
      unit: [(u) => u.workbook.contractUnit, ({ unit }) => unit],
      size: [(u) => u.workbook.contractSize, ({ size }) => size],
    }),
    ...spellings("yes_no", yesNo, yesNoWords, { meaning: [yesNo, (value) => value] }),
    {
      name: "unoffered_key",
      heading: (u) => u.workbook.key,
      values: AREAS.map((id) => `${id} ${hasMinimumChargePlan(id) ? "A" : "none"}`),
    },
    {
      name: "unoffered_status",
      heading: (u) => u.workbook.problem,
      values: AREAS.map((id) => {
        const problem = hasMinimumChargePlan(id) ? w.workbook.noAmperes : w.workbook.needsContract;
        return `${STATUS.bad} (${w.names.figures.contract}): ${problem(w.names.areas[id])}`;
      }),
      width: 90,
    },
  ]);
}
