import { afterEach, expect, it, vi } from "vitest";
import { Tally } from "../../../bot/slack/tally.js";

afterEach(() => vi.useRealTimers());

it("counts a key until its lifetime is over", () => {
  vi.useFakeTimers();
  const tally = new Tally(1000);
  const counts = [tally.add("a"), tally.add("a"), tally.add("b")];
  vi.advanceTimersByTime(1000);
  expect([...counts, tally.add("a")]).toEqual([1, 2, 1, 1]);
});

it("lets the oldest keys go when it is full", () => {
  const tally = new Tally(Infinity);
  for (let key = 0; key <= 10_000; key++) tally.add(String(key));
  expect([tally.add("10000"), tally.add("0")]).toEqual([2, 1]);
});
