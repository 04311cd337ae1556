import { render } from "preact";
import { sharedRates } from "../rates.js";
import { App } from "./app.js";

const source = sharedRates();
void source.whenLoaded().then((rates) => {
  const root = document.getElementById("app") as HTMLElement;
  root.replaceChildren();
  render(<App source={source} firstRates={rates} />, root);
});
