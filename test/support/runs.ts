const SHARE_WHEN_QUICK = 1 / 5;

/** How many cases a heavy property tries: all of them in `npm test`, and the first fifth in `npm run test:core`. */
export function runs(count: number) {
  return process.env.TEST_MODE === "quick" ? Math.ceil(count * SHARE_WHEN_QUICK) : count;
}
