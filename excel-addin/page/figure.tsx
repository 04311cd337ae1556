import type { JSX } from "preact";
/** A headline. What closes it in brackets, such as an estimate's margin, is set smaller and wraps as one piece. */
export function Figure({ text }: { text: string }): JSX.Element {
  const [, figure = text, aside] = /^(.+?)(（[^（）]+）|(?<= )\([^()]+\))$/.exec(text) ?? [];
  return (
    <>
      {figure}
      {aside && <small class="aside">{aside}</small>}
    </>
  );
}
