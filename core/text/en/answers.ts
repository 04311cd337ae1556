export const answers = {
  estimateRange: (range: string): string => `estimate, ${range}`,
  withEstimates: "≈ marks estimates",
  item: "Item",
  unit: "Unit",
  amount: "Amount",
  rate: "Rate",
  followUps: {
    previous: "◀ Month before",
    next: "Month after ▶",
    "vs-month": "Compare with last month",
    "vs-year": "Compare with last year",
  },
};
