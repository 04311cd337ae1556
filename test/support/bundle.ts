import { readFileSync } from "node:fs";

/** The built functions.js outside a browser. Unless `rates` is what its server says, it takes the built-in book. */
export function startBundle(path = "dist/web/functions.js", rates?: string) {
  const functions = {};
  const CustomFunctions = {
    associate: (name, run) => (functions[name] = run),
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    Error: class {
      constructor(code, message) {
        Object.assign(this, { code, message });
      }
    },
  };
  const page = {};
  const fetch = async () => new Response(rates, { status: rates ? 200 : 404 });
  new Function("CustomFunctions", "globalThis", "fetch", readFileSync(path, "utf8"))(CustomFunctions, page, fetch);
  return { functions, rates: page.nenchoRates.whenLoaded() };
}

export async function loadBundle() {
  const { functions, rates } = startBundle();
  await rates;
  return functions;
}
