import { render } from "preact";
import { sharedRates } from "../rates.js";
import { App } from "./app.js";
import type { Host } from "./host.js";

/** The page does not wait for its host, which may never answer. */
export async function showPage(whenHosted?: Promise<Host | undefined>): Promise<void> {
  const source = sharedRates();
  const firstRates = await source.whenLoaded();
  const root = document.getElementById("app") as HTMLElement;
  root.replaceChildren();
  render(<App source={source} firstRates={firstRates} />, root);
  const host = await whenHosted;
  if (host) render(<App source={source} firstRates={firstRates} host={host} />, root);
}
