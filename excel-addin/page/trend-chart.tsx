import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import type { TrendChart as Chart } from "../../core/answer/view.js";
import type { Language } from "../../core/text/language.js";
import { Gridlines } from "./gridlines.js";
import { useWidth } from "./use-width.js";

const HEIGHT = 240;
const MARGIN = { top: 12, right: 28, bottom: 26, left: 46 };
const MONTH_LABEL_WIDTH = 68;
const SPACE_FOR_A_DOT = 9;

export function TrendChart({ chart, language }: { chart: Chart; language: Language }): JSX.Element {
  const { title, legend, points } = chart;
  const [frame, width] = useWidth();
  const values = points.flatMap(({ value, cap }) => [value ?? 0, cap ?? 0]);
  const x = scaleLinear([-0.5, points.length - 0.5], [MARGIN.left, width - MARGIN.right]);
  const y = scaleLinear([Math.min(0, ...values), Math.max(0.1, ...values)], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(
    5,
  );
  const spacing = x(1) - x(0);
  const labelStep = Math.ceil(MONTH_LABEL_WIDTH / spacing);
  const segments = (estimated: boolean): string =>
    points
      .map((point, index) => {
        const before = points[index - 1];
        if (
          point.value === undefined ||
          before?.value === undefined ||
          (point.estimated || before.estimated) !== estimated
        )
          return "";
        return `M${x(index - 1)},${y(before.value)}L${x(index)},${y(point.value)}`;
      })
      .join("");
  const capLine = points
    .map(({ cap }, index) => (cap === undefined ? "" : `M${x(index - 0.5)},${y(cap)}h${spacing}`))
    .join("");
  return (
    <figure class="chart">
      <figcaption>{title}</figcaption>
      <div ref={frame}>
        <svg viewBox={`0 0 ${width} ${HEIGHT}`} role="img" aria-label={title}>
          <Gridlines
            y={y}
            count={5}
            from={MARGIN.left}
            to={width - MARGIN.right}
            minus={language === "ja" ? "▲" : "−"}
          />
          <path class="cap" d={capLine} />
          <path class="exact" d={segments(false)} />
          <path class="estimate" d={segments(true)} />
          {points.map(({ month, value, estimated, text }, index) => (
            <g key={month}>
              {(points.length - 1 - index) % labelStep === 0 && (
                <text x={x(index)} y={HEIGHT - 6} text-anchor="middle">
                  {month}
                </text>
              )}
              {value !== undefined && (
                <circle
                  class={estimated ? "estimate" : "exact"}
                  cx={x(index)}
                  cy={y(value)}
                  r={spacing < SPACE_FOR_A_DOT ? 1.2 : 3.5}
                >
                  <title>{`${month} ${text}`}</title>
                </circle>
              )}
            </g>
          ))}
        </svg>
      </div>
      <ul class="legend">
        <li class="exact">{legend.exact}</li>
        <li class="estimate">{legend.estimate}</li>
        {capLine && <li class="cap">{legend.cap}</li>}
      </ul>
    </figure>
  );
}
