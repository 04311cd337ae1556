import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import type { Bars } from "../../core/answer/view.js";
import { Gridlines } from "./gridlines.js";
import { useWidth } from "./use-width.js";
const HEIGHT = 170;
const MARGIN = { top: 8, right: 4, bottom: 22, left: 40 };
const LABEL_STEPS = [1, 2, 3, 6, 12];
// In pixels. An hour's label stands at the start of its bar, and a month's under the middle.
const HOUR_LABEL = { width: 42, offset: 0 };
const MONTH_LABEL = { width: 72, offset: 0.5 };

export function ColumnChart({ chart: { title, bars, legend, digest } }: { chart: Bars }): JSX.Element {
  const [frame, width] = useWidth();
  const x = scaleLinear([0, bars.length], [MARGIN.left, width - MARGIN.right]);
  const highest = Math.max(0.1, ...bars.flatMap(({ value, level = 0 }) => [value, level]));
  const y = scaleLinear([0, highest], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(4);
  const spacing = x(1) - x(0);
  const labels = legend ? MONTH_LABEL : HOUR_LABEL;
  const labelStep = LABEL_STEPS.find((step) => step * spacing >= labels.width) ?? bars.length;
  const isLabelled = (index: number): boolean =>
    index % labelStep === 0 && x(index + labels.offset) + labels.width / 2 <= width + MARGIN.right;
  const gap = legend ? spacing / 6 : 1;
  const spoken = digest.facts.map(({ label, value }) => `${label} ${value}`).join(", ");
  const levels = bars.map(({ level }, index) =>
    level === undefined
      ? ""
      : `${bars[index - 1]?.level === undefined ? "M" : "L"}${x(index)},${y(level)}H${x(index + 1)}`,
  );
  return (
    <figure class="chart">
      <figcaption>{title}</figcaption>
      <div ref={frame}>
        <svg viewBox={`0 0 ${width} ${HEIGHT}`} role="img" aria-label={`${title}: ${spoken}`}>
          <Gridlines y={y} count={4} from={MARGIN.left} to={width - MARGIN.right} />
          {bars.map(({ label, value, text, highlight, estimated }, index) => (
            <g key={label}>
              <rect
                class={["column", highlight, estimated && "partial"].filter(Boolean).join(" ")}
                x={x(index) + gap}
                y={y(value)}
                width={spacing - 2 * gap}
                height={y(0) - y(value)}
                rx={1.5}
              >
                <title>{`${label} ${text}`}</title>
              </rect>
              {isLabelled(index) && (
                <text x={x(index + labels.offset)} y={HEIGHT - 6} text-anchor="middle">
                  {label}
                </text>
              )}
            </g>
          ))}
          {legend && <path class="cap" d={levels.join("")} />}
        </svg>
      </div>
      {legend && (
        <ul class="legend">
          <li class="column">{legend.bar}</li>
          {legend.current && <li class="column current">{legend.current}</li>}
          <li class="cap">{legend.level}</li>
        </ul>
      )}
    </figure>
  );
}
