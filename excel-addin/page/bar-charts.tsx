import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import type { Bar, Bars, Fact } from "../../core/answer/view.js";

interface RowProps {
  fact: Fact;
  /** Absent for a line of the digest that has no figure. */
  bar?: Bar;
  percent: (value: number) => number;
  onAsk: (line: string) => void;
}

function BarRow({ fact, bar, percent, onAsk }: RowProps): JSX.Element {
  const { command, highlight: mark, estimated, ahead, value = 0, low, high } = bar ?? {};
  return (
    <li class={[mark, ahead ? "ahead" : estimated && "estimate"].filter(Boolean).join(" ")}>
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
