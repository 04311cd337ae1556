import { withoutAddresses } from "./addresses.js";
import { withoutCustomerNumbers } from "./customer-numbers.js";
import { normalize } from "./normalize.js";
import { withoutNames } from "./people.js";

const MAY_HOLD_ONE = /[^ -~]|\bM(?:r|s|iss)|-sa[nm]/;

/** The text without customers' numbers, names and addresses. With none, it is the same string. */
export function withoutPersonalDetails(text: string): string {
  if (!MAY_HOLD_ONE.test(text)) return withoutCustomerNumbers(text);
  const normal = normalize(text);
  const cleared = withoutNames(withoutAddresses(normal));
  return withoutCustomerNumbers(cleared === normal ? text : cleared.replace(/ +/g, " ").trim());
}
