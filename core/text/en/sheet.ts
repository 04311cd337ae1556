export const sheet = {
  mayBeOld: "The rates may be old: the server did not answer.",
  exactNeedsServer: "“exact” needs the server's current rates.",
  readAs: (word: string, reading: string): string => `${word} was read as the ${reading}`,
  marketTerm: "Market term (in the net price)",
  bandShape: "bandNames must be one row, and bandKwh must have a column for each name and a row for each bill.",
  notAPlan: (word: string): string => `${word} is not a plan's name.`,
  plans: {
    plan: "Plan",
    saving: "Saving",
    retailer: "Retailer",
    current: "current plan",
    cheapest: "Cheapest",
    tooClose: "None clearly: the lowest totals tie, or their ranges overlap.",
    ownHours: "Each plan has its own hours, and the same kWh by band are used for all.",
  },
};
