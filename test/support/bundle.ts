import { readFileSync } from "node:fs";

/** The built functions.js outside a browser, where it finds no server and takes the built-in book. */
export function startBundle() {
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
  new Function("CustomFunctions", "globalThis", readFileSync("dist/web/functions.js", "utf8"))(CustomFunctions, page);
  return { functions, rates: page.nenchoRates.whenLoaded() };
}

export async function loadBundle() {
  const { functions, rates } = startBundle();
  await rates;
  return functions;
}
