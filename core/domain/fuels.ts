export const FUELS = ["crude", "lng", "coal"] as const;
export type Fuel = (typeof FUELS)[number];

export const FUEL_UNITS: Record<Fuel, "kl" | "t"> = { crude: "kl", lng: "t", coal: "t" };
