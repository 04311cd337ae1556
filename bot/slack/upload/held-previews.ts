import type { View } from "../../../core/answer/view.js";
import type { Amendment } from "../../../core/book/changes.js";

const LIFETIME_MS = 60 * 60_000;
const MOST_HELD = 20;

export interface HeldPreview {
  view: View;
  /** Absent where the file was refused, or changes nothing. */
  change?: {
    amendment: Amendment;
    /** The data version that it was made from. */
    version: string;
    isInDoubt: boolean;
    /** What to show once it is stored. */
    saved: View;
    isSaved?: boolean;
  };
}

/** Previews that are open. Save stores the very change that is held here, and never reads the file again. */
export class HeldPreviews {
  private readonly held = new Map<string, { preview: HeldPreview; until: number }>();

  hold(id: string, userId: string, preview: HeldPreview): void {
    const now = performance.now();
    // A Map keeps the order of insertion, which is also that of expiry.
    for (const [key, { until }] of this.held) if (until < now || this.held.size >= MOST_HELD) this.held.delete(key);
    this.held.set(`${userId} ${id}`, { preview, until: now + LIFETIME_MS });
  }

  /** A preview is found only by the admin who saw it. */
  find(id: string, userId: string): HeldPreview | undefined {
    const entry = this.held.get(`${userId} ${id}`);
    return entry && entry.until > performance.now() ? entry.preview : undefined;
  }
}
