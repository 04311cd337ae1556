import type { Fuel } from "../domain/fuels.js";

/** α, β and γ. */
export type Weights = Record<Fuel, string>;

export function weightsOf({ alpha, beta, gamma }: Record<"alpha" | "beta" | "gamma", string>): Weights {
  return { crude: alpha, lng: beta, coal: gamma };
}
