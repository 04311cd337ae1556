export function median(values: number[]) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function timed<T>(work: () => T) {
  const start = performance.now();
  const result = work();
  return { result, ms: performance.now() - start };
}

export function report(label: string, value: string, target?: { ratio: number; atMost?: number; atLeast?: number }) {
  const holds = target && target.ratio <= (target.atMost ?? Infinity) && target.ratio >= (target.atLeast ?? 0);
  const bound = target?.atMost ? `≤ ${target.atMost}` : `≥ ${target?.atLeast}`;
  console.log(
    `  ${label.padEnd(46)}${value.padStart(22)}${target ? `  ${target.ratio.toFixed(2)}× (${bound}: ${holds ? "holds" : "MISSED"})` : ""}`,
  );
}
