import { useEffect, useState } from "preact/hooks";
import type { LoadedRates, RateSource } from "../rates.js";
import type { Host } from "./host.js";

export interface CurrentRates {
  rates: LoadedRates;
  refresh: () => Promise<void>;
  isRefreshing: boolean;
  /** Why the host's cells may still show older rates. */
  failure?: string;
}

/** Follows the source, and has the host recalculate whenever the rates change. */
export function useRates(source: RateSource, firstRates: LoadedRates, host: Host | undefined): CurrentRates {
  const [rates, setRates] = useState(firstRates);
  const [isRefreshing, setIsRefreshing] = useState(false);
  const [failure, setFailure] = useState<string>();
  const take = async (loaded: LoadedRates): Promise<void> => {
    setRates(loaded);
    setIsRefreshing(false);
    setFailure(undefined);
    await host?.recalculate().catch((error: Error) => setFailure(error.message));
  };
  useEffect(() => {
    if (source.loaded) setRates(source.loaded);
    return source.subscribe((loaded) => void take(loaded));
  }, [host]);
  const refresh = async (): Promise<void> => {
    setIsRefreshing(true);
    await take(await source.refresh());
  };
  return { rates, refresh, isRefreshing, failure };
}
