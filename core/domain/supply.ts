/** Flat-rate items (定額制供給), in the order of a notice. */
export const FLAT_ITEMS = [
  "lamp-10w",
  "lamp-20w",
  "lamp-40w",
  "lamp-60w",
  "lamp-100w",
  "lamp-per-100w",
  "appliance-50va",
  "appliance-100va",
  "appliance-per-50va",
  "temp-lighting-50va",
  "temp-lighting-100va",
  "temp-lighting-per-100va",
  "temp-lighting-1kva",
  "temp-lighting-per-kva",
  "temp-power-0.5kw",
  "temp-power-per-kw",
  "night-a",
  "farm-0.5kw",
  "farm-1kw",
  "farm-2kw",
  "farm-3kw",
  "farm-4kw",
  "farm-5kw",
] as const;
export type FlatItem = (typeof FLAT_ITEMS)[number];

/** The supplies that a plan can be for. */
export const VOLTAGES = ["low", "high", "extra-high"] as const;
export type Voltage = (typeof VOLTAGES)[number];

export type HighVoltage = Exclude<Voltage, "low">;

export const METERED_SUPPLIES = ["low", "block", "high", "extra-high"] as const;
export type MeteredSupply = (typeof METERED_SUPPLIES)[number];

export type Supply = MeteredSupply | FlatItem;

export function isMetered(supply: Supply): supply is MeteredSupply {
  return (METERED_SUPPLIES as readonly string[]).includes(supply);
}

export const FLAT_KINDS = ["lamp", "appliance", "temp-lighting", "temp-power", "farm", "night-a"] as const;
export type FlatKind = (typeof FLAT_KINDS)[number];

export function isHighVoltage(supply: Supply): supply is HighVoltage {
  return supply === "high" || supply === "extra-high";
}

export function isPerKwh(supply: Supply): boolean {
  return supply === "low" || isHighVoltage(supply);
}
