import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import type { Waterfall } from "../../core/answer/view.js";

// The changes are small beside the totals, so the axis starts near them and the totals' bars fade out to show it.
const ROOM_BELOW = 0.35;

export function WaterfallChart({ chart: { title, steps } }: { chart: Waterfall }): JSX.Element {
  const levels = steps.map(({ to }) => to);
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const percent = scaleLinear([low - (high - low || 1) * ROOM_BELOW, high], [0, 100]).clamp(true);
  return (
    <figure class="waterfall">
      <figcaption>{title}</figcaption>
      <ol>
        {steps.map(({ label, from, to, text, isTotal }, index) => {
          const left = isTotal ? 0 : percent(Math.min(from, to));
          const right = percent(Math.max(from, to));
          return (
            <li key={index} class={isTotal ? "total" : to > from ? "up" : "down"}>
              <span class="label">{label}</span>
              <span class="track" aria-hidden="true">
                <span class="bar" style={{ left: `${left}%`, width: `${right - left}%` }} />
              </span>
              <span class="value">{text}</span>
            </li>
          );
        })}
      </ol>
    </figure>
  );
}
