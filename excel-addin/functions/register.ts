import type { Deployment } from "../../core/book/rates-json.js";
import type { RefusalCode } from "../../core/domain/refusal.js";
import type { Argument, Results } from "../../core/sheet/cells.js";
import { sharedRates } from "../rates.js";
import { FUNCTIONS, type SheetFunction } from "./table.js";

// The entry of functions.js. `CustomFunctions.Error` does not exist yet when this runs, so only calls may touch it.

/** #VALUE! and #N/A are the only errors that show a message. */
function toError(code: RefusalCode, message: string): object {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code === "bad-input" ? invalidValue : notAvailable, message);
}

/** The runtime appends an object about the call, which must never be read as an omitted argument. */
function withoutInvocation(passed: Argument[]): Argument[] {
  const last = passed.at(-1);
  return typeof last === "object" && last !== null && !Array.isArray(last) ? passed.slice(0, -1) : passed;
}

function calculate({ run }: SheetFunction, deployment: Deployment, given: Argument[]): Results {
  const results = run({ ...deployment, now: new Date(), toError }, given);
  const only = results.length === 1 && results[0]?.length === 1 ? results[0][0] : undefined;
  // Thrown, a lone error keeps its message on Excel builds that drop it inside an array.
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- Office's error class is not an Error.
  if (typeof only === "object") throw only;
  return results;
}

if (typeof CustomFunctions !== "undefined") {
  const rates = sharedRates();
  for (const entry of FUNCTIONS) {
    CustomFunctions.associate(entry.name, (...passed: Argument[]): Results | Promise<Results> => {
      const given = withoutInvocation(passed).slice(0, entry.required.length + entry.optional.length);
      const { loaded } = rates;
      return loaded
        ? calculate(entry, loaded, given)
        : rates.whenLoaded().then((late) => calculate(entry, late, given));
    });
  }
}
