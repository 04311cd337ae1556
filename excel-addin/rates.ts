import { AREAS, DEFAULT_AREA } from "../core/domain/areas.js";
import { builtInBook } from "../core/book/built-in.js";
import { readPublished, type Deployment } from "../core/book/rates-json.js";

export interface LoadedRates extends Deployment {
  origin: "server" | "saved" | "built-in";
}

const TIMEOUT_MS = 3000;
const SAVED_KEY = "nencho.rates";

async function fromServer(): Promise<LoadedRates> {
  const response = await fetch("rates.json", { cache: "no-cache", signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  const text = await response.text();
  const deployment = readPublished(JSON.parse(text));
  save(text);
  return { ...deployment, origin: "server" };
}

function save(text: string): void {
  try {
    localStorage.setItem(SAVED_KEY, text);
  } catch {
    // Browsers deny storage to some framed pages. The rates still work for now.
  }
}

function fromLastCopy(): LoadedRates | undefined {
  try {
    return { ...readPublished(JSON.parse(localStorage.getItem(SAVED_KEY) ?? "")), origin: "saved" };
  } catch {
    return undefined;
  }
}

/** The server writes its defaults into the page, so that they hold without its rates too. */
function fromBundle(): LoadedRates {
  const root = typeof document === "undefined" ? undefined : document.documentElement;
  const area = AREAS.find((known) => known === root?.dataset.area) ?? DEFAULT_AREA;
  return { book: builtInBook(), area, language: root?.lang === "ja" ? "ja" : "en", origin: "built-in" };
}

/** The server's rate book, or else the last copy of it, or else the built-in one. */
export class RateSource {
  /** Undefined while a load is under way, so that nothing is calculated from an older book meanwhile. */
  loaded: LoadedRates | undefined;
  private loading: Promise<LoadedRates>;

  constructor() {
    this.loading = this.load();
  }

  whenLoaded(): Promise<LoadedRates> {
    return this.loading;
  }

  refresh(): Promise<LoadedRates> {
    if (this.loaded) this.loading = this.load();
    return this.loading;
  }

  private async load(): Promise<LoadedRates> {
    const held = this.loaded?.origin === "built-in" ? undefined : this.loaded;
    this.loaded = undefined;
    this.loaded = await fromServer().catch((): LoadedRates =>
      held ? { ...held, origin: "saved" } : (fromLastCopy() ?? fromBundle()),
    );
    return this.loaded;
  }
}

/** The functions and the pane are two scripts in one page, and must hold one book. */
export function sharedRates(): RateSource {
  return ((globalThis as { nenchoRates?: RateSource }).nenchoRates ??= new RateSource());
}
