import { HyperFormula } from "hyperformula";
import { withRates } from "./plain-loops.js";

// The same bills as ordinary cell formulas in HyperFormula. Each row has its rates beside it, so the formula looks
// nothing up, and amounts are in thousandths of a yen, so that it is exact.

const inThousandths = (text) => Math.round(Number(text) * 1000);
const SWITCH = { sheet: 0, row: 0, col: 0 };

function rowOf({ size, kwh, rates }, row) {
  const [first, second, third = second] = rates.tiers;
  const [renewable, solar = 0] = rates.surcharges;
  const inputs = {
    size,
    kwh,
    basic: rates.basic / rates.per,
    block: rates.block + rates.blockFuel,
    blockKwh: rates.blockKwh,
    limit1: rates.blockKwh + first.width,
    limit2: Math.min(rates.blockKwh + first.width + second.width, 1e9),
    rate1: first.rate + rates.fuel,
    rate2: second.rate + rates.fuel,
    rate3: third.rate + rates.fuel,
    minimum: rates.minimum,
    discount: rates.discount,
    renewable,
    solar,
  };
  const at = Object.fromEntries(
    Object.keys(inputs).map((name, index) => [name, String.fromCharCode(66 + index) + row]),
  );
  const fixed = `${at.block}+ROUND(${at.basic}*${at.size}/10,0)*IF(${at.kwh}=0,5,10)`;
  const energy = [
    `MAX(0,MIN(${at.kwh},${at.limit1})-${at.blockKwh})*${at.rate1}`,
    `MAX(0,MIN(${at.kwh},${at.limit2})-${at.limit1})*${at.rate2}`,
    `MAX(0,${at.kwh}-${at.limit2})*${at.rate3}`,
  ].join("+");
  const surcharges = [at.renewable, at.solar]
    .map((rate) => `INT(${rate}*MAX(${at.kwh},${at.blockKwh})/1000)`)
    .join("+");
  return [
    `=INT(MAX(0,MAX(${at.minimum},${fixed}+${energy})-${at.discount}*$A$1)/1000)+${surcharges}`,
    ...Object.values(inputs),
  ];
}

/** Every formula reads A1, the direct-debit switch, so setting it recalculates them all and parses none. */
export function formulaSheet(bills) {
  const rows = withRates(bills, inThousandths).map((bill, index) => rowOf(bill, index + 2));
  const engine = HyperFormula.buildFromArray([[0], ...rows], { licenseKey: "gpl-v3", maxRows: rows.length + 1 });
  return {
    setDebit: (isOn: boolean) => engine.setCellContents(SWITCH, Number(isOn)),
    totals: () => rows.map((_, index) => engine.getCellValue({ ...SWITCH, row: index + 1 })),
    close: () => engine.destroy(),
  };
}
