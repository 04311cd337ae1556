import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import type { Bar, Bars, Fact } from "../../core/answer/view.js";
import { Gridlines } from "./gridlines.js";
import { useWidth } from "./use-width.js";

interface RowProps {
  fact: Fact;
  /** Absent for a line of the digest that has no figure. */
  bar?: Bar;
  percent: (value: number) => number;
  onAsk: (line: string) => void;
}

function BarRow({ fact, bar, percent, onAsk }: RowProps): JSX.Element {
  const { command, highlight: mark, estimated, value = 0, low, high } = bar ?? {};
  return (
    <li class={[mark, estimated && "estimate"].filter(Boolean).join(" ")}>
      <span class="label">
        {command ? (
          <button type="button" class="link" onClick={() => onAsk(command)}>
            {fact.label}
          </button>
        ) : (
          fact.label
        )}
      </span>
      <span class="track" aria-hidden="true">
        <span class="bar" style={{ width: `${percent(value)}%` }} />
        {low !== undefined && high !== undefined && (
          <span class="range" style={{ left: `${percent(low)}%`, width: `${percent(high) - percent(low)}%` }} />
        )}
      </span>
      <span class="value">{fact.value}</span>
      {fact.detail && <span class="detail">{fact.detail}</span>}
    </li>
  );
}

/** The digest's lines, each with its bar from zero and an estimate's range. */
export function BarList({
  chart: { title, bars, digest },
  onAsk,
}: { chart: Bars } & Pick<RowProps, "onAsk">): JSX.Element {
  const percent = scaleLinear([0, Math.max(1, ...bars.map(({ value, high }) => high ?? value))], [0, 100]).clamp(true);
  const barOf = ({ label }: Fact, index: number): Bar | undefined =>
    bars.length === digest.facts.length ? bars[index] : bars.find((bar) => bar.label === label);
  return (
    <figure class="bars">
      <figcaption>{title}</figcaption>
      <ol>
        {digest.facts.map((fact, index) => (
          <BarRow key={index} fact={fact} bar={barOf(fact, index)} percent={percent} onAsk={onAsk} />
        ))}
      </ol>
    </figure>
  );
}

const HEIGHT = 170;
const MARGIN = { top: 8, right: 4, bottom: 22, left: 34 };
const LABEL_WIDTH = 42;
const LABEL_STEPS = [1, 2, 3, 6];

export function ColumnChart({ chart: { title, bars, digest } }: { chart: Bars }): JSX.Element {
  const [frame, width] = useWidth();
  const x = scaleLinear([0, bars.length], [MARGIN.left, width - MARGIN.right]);
  const highest = Math.max(0.1, ...bars.map(({ value }) => value));
  const y = scaleLinear([0, highest], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(4);
  const spacing = x(1) - x(0);
  const labelStep = LABEL_STEPS.find((step) => step * spacing >= LABEL_WIDTH) ?? bars.length;
  const spoken = digest.facts.map(({ label, value }) => `${label} ${value}`).join(", ");
  return (
    <figure class="chart">
      <figcaption>{title}</figcaption>
      <div ref={frame}>
        <svg viewBox={`0 0 ${width} ${HEIGHT}`} role="img" aria-label={`${title}: ${spoken}`}>
          <Gridlines y={y} count={4} from={MARGIN.left} to={width - MARGIN.right} />
          {bars.map(({ label, value, text }, index) => (
            <g key={label}>
              <rect class="column" x={x(index) + 1} y={y(value)} width={spacing - 2} height={y(0) - y(value)} rx={1.5}>
                <title>{`${label} ${text}`}</title>
              </rect>
              {index % labelStep === 0 && (
                <text x={x(index)} y={HEIGHT - 6} text-anchor="middle">
                  {label}
                </text>
              )}
            </g>
          ))}
        </svg>
      </div>
    </figure>
  );
}
