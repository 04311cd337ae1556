import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import type { Waterfall } from "../../core/answer/view.js";

/** Each change is a bar from zero. The totals are text, since a bar for one would dwarf the changes or need a cut axis. */
export function WaterfallChart({ chart: { title, steps } }: { chart: Waterfall }): JSX.Element {
  const changes = steps.map(({ change = 0 }) => change);
  const percent = scaleLinear([Math.min(...changes), Math.max(...changes)], [0, 100]);
  return (
    <figure class="waterfall">
      <figcaption>{title}</figcaption>
      <ol>
        {steps.map(({ label, change, text }, index) => (
          <li key={index} class={change === undefined ? "total" : change > 0 ? "up" : "down"}>
            <span class="label">{label}</span>
            {change !== undefined && (
              <span class="track" aria-hidden="true">
                <span class="zero" style={{ left: `${percent(0)}%` }} />
                <span
                  class="bar"
                  style={{
                    left: `${percent(Math.min(0, change))}%`,
                    width: `${Math.abs(percent(change) - percent(0))}%`,
                  }}
                />
              </span>
            )}
            <span class="value">{text}</span>
          </li>
        ))}
      </ol>
    </figure>
  );
}
