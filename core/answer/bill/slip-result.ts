/** What the JSON of a bill or a check adds where the question was a pasted slip. */
export interface SlipResult {
  /** The number of its lines that were set aside. */
  unused?: number;
  /** Its lines with an amount that we do not price. */
  unpriced?: { label?: string; amount: string; explainsGap: boolean }[];
}
