import { monthText, readArea, readContract, readKwh, readMonth, readYesNo } from "./reading.js";
import { firstOf } from "./sheet.js";
import { outsideStatus, unreadCase, type WorkbookSource } from "./source.js";
import type { Label } from "./wording.js";

/** A column of the first sheet. In its formula `{name}` is another column, and `[name]` the row's rate of that name. */
export interface WorkingColumn {
  name: string;
  heading: Label;
  formula: string;
}

type Step = [name: string, heading: Label, formula: string];

const IS_BLANK = 'IFERROR(TRIM({areaCell}&{monthCell}&{contractCell}&{kwhCell})="",FALSE)';
const MATCHED = 'MATCH({area}&" "&{month}&" "&{unit},rate_key,0)';

function readingSteps(deployment: WorkbookSource): Step[] {
  const { figures, areas } = deployment.w.names;
  const { hints, debit } = deployment.w.workbook;
  const unoffered = 'MATCH({area}&" "&{unit},unoffered_key,0)';
  const problem = firstOf(
    [
      unreadCase("{area}", figures.area, hints.area(areas[deployment.area])),
      unreadCase("{month}", figures.month, hints.month),
      unreadCase("{unit}", figures.contract, hints.contract),
      unreadCase("{kwh}", "kWh", hints.kwh),
      unreadCase("{debit}", debit, hints.debit),
      [`ISNUMBER(${unoffered})`, `INDEX(unoffered_status,${unoffered})`],
    ],
    `IFERROR(INDEX(rate_missing,${MATCHED})&"",${outsideStatus(deployment)})`,
  );
  const steps: Step[] = [
    ["monthText", (w) => w.workbook.monthText, monthText("{monthCell}")],
    ["month", (w) => w.workbook.read(w.names.figures.month), readMonth("{monthText}")],
    ["unit", (w) => w.workbook.contractUnit, readContract("{contractCell}", "unit")],
    ["size", (w) => w.workbook.contractSize, readContract("{contractCell}", "size")],
    ["kwh", (w) => w.workbook.read("kWh"), readKwh("{kwhCell}")],
    ["debit", (w) => w.workbook.read(w.workbook.debit), readYesNo("{debitCell}")],
    ["problem", (w) => w.workbook.problem, problem],
    ["row", (w) => w.workbook.ratesRow, `IF({problem}="",${MATCHED},"")`],
  ];
  return [
    [
      "area",
      (w) => w.workbook.read(w.names.figures.area),
      `IF(${IS_BLANK},"",${readArea("{areaCell}", deployment.area)})`,
    ],
    ...steps.map(([name, heading, formula]): Step => [name, heading, `IF({area}="","",${formula})`]),
  ];
}

function energy(tierCount: number): string {
  return Array.from({ length: tierCount }, (_, index) => {
    const upTo = index + 1 < tierCount ? `MIN({kwh},[tier${index + 2}_start])` : "{kwh}";
    return `[tier${index + 1}_rate]*MAX(0,${upTo}-[tier${index + 1}_start])`;
  }).join("+");
}

function adjustments(end: "" | "_low" | "_high"): string {
  return `[net_block${end}]+[net_per_kwh${end}]*MAX(0,{kwh}-[block_kwh])`;
}

function totalAt(end: "_low" | "_high"): string {
  const charge = `MAX([monthly_minimum],{fixed}+{energy}+${adjustments(end)})`;
  return `INT(MAX(0,${charge}-{debit}*[debit_discount])/1000)+{surcharges}`;
}

function pricingSteps(tierCount: number): Step[] {
  const reasons = [
    'IF({low}<{high},[doubt_prices],"")',
    "[doubt_always]",
    'IF({kwh}>=[doubt_from_kwh],[doubt_use],"")',
    'IF(INT(({fixed}+{energy}+{adjustments})/1000)<INT([doubt_below]/1000),[doubt_small],"")',
    'IF({debit}=1,[doubt_debit],"")',
    'IF(INT(({charge}-{discount})/1000)<INT([monthly_minimum]/1000),[doubt_minimum],"")',
  ];
  const surcharge = (rate: string): string => `INT([${rate}]*MAX({kwh},[block_kwh])/1000)`;
  const steps: Step[] = [
    [
      "fixed",
      (w) => w.workbook.inMillis(w.workbook.fixedCharge),
      "[block_charge]+ROUND([basic_rate]*{size},-1)/IF({kwh}=0,2,1)",
    ],
    ["energy", (w) => w.workbook.inMillis(w.workbook.energyCharge), energy(tierCount)],
    ["adjustments", (w) => w.workbook.inMillis(w.names.slipFuel), adjustments("")],
    ["charge", (w) => w.workbook.inMillis(w.workbook.charge), "MAX([monthly_minimum],{fixed}+{energy}+{adjustments})"],
    ["discount", (w) => w.workbook.inMillis(w.names.lines["debit-discount"]), "MIN({debit}*[debit_discount],{charge})"],
    ["surcharges", (w) => w.workbook.surcharges, `${surcharge("renewable_rate")}+${surcharge("solar_rate")}`],
    ["low", (w) => w.workbook.lowEnd(w.names.figures.total), totalAt("_low")],
    ["high", (w) => w.workbook.highEnd(w.names.figures.total), totalAt("_high")],
    ["reasons", (w) => w.workbook.reasons, `TRIM(${reasons.join('&" "&')})`],
  ];
  return steps.map(([name, heading, formula]) => [
    name,
    heading,
    `IF({row}="","",${formula.replace(/\[(\w+)\]/g, "INDEX($1,{row})")})`,
  ]);
}

/** The arithmetic of core/bill for a whole month of lighting, a step to a column. */
export function billWorking(deployment: WorkbookSource, tierCount: number): WorkingColumn[] {
  const steps = [...readingSteps(deployment), ...pricingSteps(tierCount)];
  return steps.map(([name, heading, formula]) => ({ name, heading, formula }));
}
