const ONE_IN = process.env.TEST_MODE === "quick" ? 10 : 1;

/** How many cases a heavy property tries: all of them in `npm test`, and the first tenth in `npm run test:core`. */
export function runs(count: number) {
  return Math.ceil(count / ONE_IN);
}

/** The cases that a long sweep goes through: all of them in `npm test`, and every tenth in `npm run test:core`. */
export function swept<T>(cases: readonly T[]) {
  return cases.filter((_, index) => index % ONE_IN === 0);
}
