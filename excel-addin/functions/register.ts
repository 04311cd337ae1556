import type { RefusalCode } from "../../core/domain/refusal.js";
import type { Argument, CellContext, Results } from "../../core/sheet/cells.js";
import { sharedRates, type LoadedRates, type RateSource } from "../rates.js";
import { CALCULATIONS, type Calculation } from "./calculations.js";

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

function isOnTheWeb(): boolean {
  return typeof Office !== "undefined" && String(Office.context?.platform) === "OfficeOnline";
}

function calculate(
  run: Calculation,
  rates: LoadedRates,
  given: Argument[],
  onRefusal?: CellContext["onRefusal"],
): Results {
  const mayBeOld = rates.origin !== "server";
  return run({ ...rates, now: new Date(), toError, mayBeOld, onRefusal, tellsBlankFromZero: isOnTheWeb() }, given);
}

/** Thrown, a lone error keeps its message on Excel builds that drop it inside an array. */
function delivered(results: Results): Results {
  const only = results.length === 1 && results[0]?.length === 1 ? results[0][0] : undefined;
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- Office's error class is not an Error.
  if (typeof only === "object") throw only;
  return results;
}

/**
 * After a refusal the server is asked again. A figure that is not on record waits for it, since it may have been added.
 * Bad input is seldom a new plan's name, so it does not: the workbook is recalculated if the rates have changed.
 */
function answer(run: Calculation, source: RateSource, given: Argument[]): Results | Promise<Results> {
  const { loaded } = source;
  if (!loaded) return source.whenLoaded().then((rates) => delivered(calculate(run, rates, given)));
  const refused = new Set<RefusalCode>();
  const results = calculate(run, loaded, given, (code) => refused.add(code));
  const asking = refused.size > 0 ? source.askAgain() : undefined;
  if (!asking || !refused.has("not-on-record")) return delivered(results);
  return asking.then((rates) => delivered(rates === loaded ? results : calculate(run, rates, given)));
}

if (typeof CustomFunctions !== "undefined") {
  const source = sharedRates();
  for (const [name, run] of Object.entries(CALCULATIONS))
    CustomFunctions.associate(name, (...passed: Argument[]) => answer(run, source, withoutInvocation(passed)));
}
