/** Past any of these a meter file is refused. Listed in docs/meter.md. */
export const METER_LIMITS = {
  /** Of all the files together. */
  bytes: 20 * 1024 * 1024,
  files: 1_100,
  days: 1_100,
  rows: 100_000,
  /** Of a table that has a column for each slot. */
  dayRows: 5_000,
  columns: 2_000,
  /** Different remarks and footnotes in one table. */
  notes: 2_000,
  /** Kinds of row in one table, such as bought and sold. */
  kinds: 30,
  unpackedBytes: 60 * 1024 * 1024,
  cells: 2_000_000,
  /** Twice what the largest low-voltage contract can draw. More is Wh, or a running reading. */
  kwhInAnHour: 100,
  /** What the largest high-voltage contract can draw. */
  highVoltageKw: 100_000,
} as const;
