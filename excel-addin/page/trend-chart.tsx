import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import type { TrendChart as Chart, TrendPoint } from "../../core/answer/view.js";
import type { Language } from "../../core/text/language.js";
import { Gridlines } from "./gridlines.js";
import { bandPath, linePath, type Place } from "./trend-paths.js";
import { useWidth } from "./use-width.js";

const HEIGHT = 240;
const MARGIN = { top: 12, right: 28, bottom: 26, left: 46 };
const MONTH_LABEL_WIDTH = 68;
const SPACE_FOR_A_DOT = 9;
const STRETCHES = [undefined, "outlook", "scenario"] as const;

function Legend({ chart: { legend, points } }: { chart: Chart }): JSX.Element {
  const isDrawn: Record<keyof Chart["legend"], (point: TrendPoint) => unknown> = {
    price: () => true,
    slip: ({ slip }) => slip,
    estimate: ({ estimated, ahead }) => estimated && !ahead,
    outlook: ({ ahead }) => ahead === "outlook",
    band: ({ band }) => band,
    scenario: ({ ahead }) => ahead === "scenario",
    cap: ({ cap }) => cap !== undefined,
  };
  const names = (Object.keys(isDrawn) as (keyof typeof isDrawn)[]).filter((name) => points.some(isDrawn[name]));
  return (
    <ul class="legend">
      {names.map((name) => (
        <li key={name} class={name}>
          <span>{legend[name]}</span>
        </li>
      ))}
    </ul>
  );
}

export function TrendChart({ chart, language }: { chart: Chart; language: Language }): JSX.Element {
  const { title, legend, points } = chart;
  const [frame, width] = useWidth();
  const values = points.flatMap(({ value, cap, slip, band }) =>
    [value, cap, slip?.value, band?.low, band?.high].map((one) => one ?? 0),
  );
  const x = scaleLinear([-0.5, points.length - 0.5], [MARGIN.left, width - MARGIN.right]);
  const y = scaleLinear(
    [Math.min(0, ...values), Math.max(values.some(Boolean) ? 0 : 1, ...values)],
    [HEIGHT - MARGIN.bottom, MARGIN.top],
  ).nice(5);
  const place: Place = (index, value) => `${x(index)},${y(value)}`;
  const spacing = x(1) - x(0);
  const labelStep = Math.ceil(MONTH_LABEL_WIDTH / spacing);
  const radius = spacing < SPACE_FOR_A_DOT ? 1.2 : 3.5;
  const capLine = points.map(({ cap }, index) => (cap === undefined ? "" : `M${place(index - 0.5, cap)}h${spacing}`));
  const lines = (name: string, valueOf: (point: TrendPoint) => number | undefined): JSX.Element[] =>
    STRETCHES.map((ahead) => (
      <path key={ahead} class={`${name} ${ahead ?? ""}`} d={linePath(points, ahead, valueOf, place)} />
    ));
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
          <path class="band" d={bandPath(points, place)} />
          <path class="cap" d={capLine.join("")} />
          {lines("slip", ({ slip }) => slip?.value)}
          {lines("price", ({ value }) => value)}
          {points.map(({ month, value, estimated, text, slip, band }, index) => (
            <g key={month}>
              {(points.length - 1 - index) % labelStep === 0 && (
                <text x={x(index)} y={HEIGHT - 6} text-anchor="middle">
                  {month}
                </text>
              )}
              {slip && (
                <rect
                  class="slip"
                  x={x(index) - radius * 0.8}
                  y={y(slip.value) - radius * 0.8}
                  width={radius * 1.6}
                  height={radius * 1.6}
                >
                  <title>{`${month} ${legend.slip} ${slip.text}`}</title>
                </rect>
              )}
              {value !== undefined && (
                <circle class={estimated ? "estimate" : "exact"} cx={x(index)} cy={y(value)} r={radius}>
                  <title>{`${month} ${text}${band ? ` (${band.text})` : ""}`}</title>
                </circle>
              )}
            </g>
          ))}
        </svg>
      </div>
      <Legend chart={chart} />
    </figure>
  );
}
