const MOST_KEYS = 10_000;

/** Counts how often each key was seen within `lifetimeMs`. The counts are in memory only, and their number is limited. */
export class Tally {
  private readonly counts = new Map<string, { count: number; until: number }>();

  constructor(private readonly lifetimeMs: number) {}

  /** Returns the key's count, which is 1 the first time. */
  add(key: string): number {
    const now = performance.now();
    // A Map keeps the order of insertion, which is also that of expiry.
    for (const [oldest, { until }] of this.counts) {
      if (until > now && this.counts.size < MOST_KEYS) break;
      this.counts.delete(oldest);
    }
    const entry = this.counts.get(key) ?? { count: 0, until: now + this.lifetimeMs };
    this.counts.set(key, entry);
    return ++entry.count;
  }

  forget(key: string): void {
    this.counts.delete(key);
  }
}
