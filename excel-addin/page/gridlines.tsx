import type { ScaleLinear } from "d3-scale";
import type { JSX } from "preact";

interface Props {
  y: ScaleLinear<number, number>;
  count: number;
  from: number;
  to: number;
  minus?: string;
}

export function Gridlines({ y, count, from, to, minus = "−" }: Props): JSX.Element {
  return (
    <>
      {y.ticks(count).map((tick) => (
        <g key={tick}>
          <path class={tick === 0 ? "zero" : "grid"} d={`M${from},${y(tick)}H${to}`} />
          <text x={from - 6} y={y(tick) + 4} text-anchor="end">
            {String(tick).replace("-", minus)}
          </text>
        </g>
      ))}
    </>
  );
}
