import { AREAS, DEFAULT_AREA } from "../core/domain/areas.js";
import { builtInBook } from "../core/book/built-in.js";
import { readPublished, type Deployment } from "../core/book/rates-json.js";
import { hasSavedCopy, saveCopy, savedCopy } from "./saved-copy.js";
import { later, within } from "./timers.js";

export interface LoadedRates extends Deployment {
  /** Anything but the server's may be old. */
  origin: "server" | "saved" | "built-in";
}

/** How long a caller waits. The built-in book lacks all that the deployment added, so it is the later resort. */
const PATIENCE_MS = { withCopy: 3000, withoutCopy: 10_000 };
/** The request itself goes on after its caller has given up. */
const DEADLINE_MS = 30_000;
const RETRY_MS = { first: 2000, longest: 60_000 };
const CHECK_EVERY_MS = 5 * 60_000;
/** An answer as recent as this is not asked for again, however many cells want it. */
const RECENT_MS = 1000;

/** The server writes its defaults into the page, so that they hold without its rates too. */
function fromBundle(): LoadedRates {
  const root = typeof document === "undefined" ? undefined : document.documentElement;
  const area = AREAS.find((known) => known === root?.dataset.area) ?? DEFAULT_AREA;
  return { book: builtInBook(), area, language: root?.lang === "ja" ? "ja" : "en", origin: "built-in" };
}

interface Fetched {
  text: string;
  rates: LoadedRates;
}

/** The same text keeps the same book, and with it all that was derived from it. */
async function fromServer(last: Fetched | undefined): Promise<Fetched> {
  const response = await fetch("rates.json", { cache: "no-cache", signal: AbortSignal.timeout(DEADLINE_MS) });
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  const text = await response.text();
  return text === last?.text ? last : { text, rates: { ...readPublished(JSON.parse(text)), origin: "server" } };
}

/** The server's rate book, kept current. While the server is silent: the last copy of it, or else the built-in one. */
export class RateSource {
  /** Undefined during the first load and a refresh, so that nothing is calculated from an older book meanwhile. */
  loaded: LoadedRates | undefined;
  private request: Promise<void> | undefined;
  private waiting: Promise<LoadedRates> | undefined;
  private last: Fetched | undefined;
  private answeredAt = -Infinity;
  private failures = 0;
  private cancelCheck: (() => void) | undefined;
  private readonly listeners = new Set<(rates: LoadedRates) => void>();

  constructor() {
    void this.waitForServer();
  }

  whenLoaded(): Promise<LoadedRates> {
    return this.loaded ? Promise.resolve(this.loaded) : this.waitForServer();
  }

  refresh(): Promise<LoadedRates> {
    // A request that was sent earlier may hang, or may have left before the change that the user is after.
    if (this.loaded) this.loaded = this.request = this.waiting = undefined;
    return this.waitForServer();
  }

  /** For a refused figure, whose rates may have been added since. Undefined where waiting would not help. */
  askAgain(): Promise<LoadedRates> | undefined {
    if (Date.now() - this.answeredAt < RECENT_MS) return undefined;
    if (this.loaded?.origin === "server") return this.waitForServer();
    void this.ask();
    return undefined;
  }

  /** Tells of rates that change without a refresh. Gives the way to stop. */
  subscribe(listener: (rates: LoadedRates) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private waitForServer(): Promise<LoadedRates> {
    if (this.waiting) return this.waiting;
    const patience = this.last || hasSavedCopy() ? PATIENCE_MS.withCopy : PATIENCE_MS.withoutCopy;
    const waiting: Promise<LoadedRates> = within(patience, this.ask()).then((isAnswered) => {
      if (waiting !== this.waiting) return this.whenLoaded();
      this.waiting = undefined;
      return isAnswered && this.loaded ? this.loaded : this.hold(this.fallback());
    });
    return (this.waiting = waiting);
  }

  private ask(): Promise<void> {
    if (this.request) return this.request;
    const request: Promise<void> = fromServer(this.last)
      .catch(() => undefined)
      .then((fetched) => {
        // A slow answer must not replace that of a later request.
        if (request === this.request) this.receive(fetched);
      });
    return (this.request = request);
  }

  private receive(fetched: Fetched | undefined): void {
    if (fetched && fetched !== this.last) saveCopy((this.last = fetched).text);
    this.request = undefined;
    this.answeredAt = Date.now();
    this.failures = fetched ? 0 : this.failures + 1;
    const pause = fetched ? CHECK_EVERY_MS : Math.min(RETRY_MS.first * 2 ** (this.failures - 1), RETRY_MS.longest);
    this.cancelCheck?.();
    this.cancelCheck = later(pause, () => void this.ask());
    this.hold(fetched?.rates ?? this.fallback());
  }

  private fallback(): LoadedRates {
    if (this.loaded && this.loaded.origin !== "server") return this.loaded;
    const copy = this.last?.rates ?? savedCopy();
    return copy ? { ...copy, origin: "saved" } : fromBundle();
  }

  private hold(rates: LoadedRates): LoadedRates {
    const before = this.loaded;
    this.loaded = rates;
    if (before && before !== rates) for (const listener of this.listeners) listener(rates);
    return rates;
  }
}

/** The functions and the pane are two scripts in one page, and must hold one book. */
export function sharedRates(): RateSource {
  return ((globalThis as { nenchoRates?: RateSource }).nenchoRates ??= new RateSource());
}
