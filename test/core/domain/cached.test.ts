import { expect, it, vi } from "vitest";
import { cachedByArguments } from "../../../core/domain/cached.js";

it("works a result out once for each owner and set of arguments", () => {
  const make = vi.fn((owner, ...keys) => [owner, ...keys]);
  const find = cachedByArguments(make);
  const [one, other] = [{}, {}];
  expect(find(one, "a b", undefined)).toBe(find(one, "a b", undefined));
  find(one, "a", "b");
  find(one, "a b", false);
  find(other, "a b", undefined);
  expect(make).toHaveBeenCalledTimes(4);
});
