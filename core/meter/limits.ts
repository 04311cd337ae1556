/** Past any of these a meter file is refused. Listed in docs/meter.md. */
export const METER_LIMITS = {
  /** Of all the files together. */
  bytes: 20 * 1024 * 1024,
  files: 1_100,
  days: 1_100,
  rows: 100_000,
  unpackedBytes: 60 * 1024 * 1024,
  cells: 2_000_000,
  /** Twice what the largest low-voltage contract can draw. More is Wh, or a running reading. */
  kwhInAnHour: 100,
} as const;
