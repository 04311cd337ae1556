import type { JSX } from "preact";
import type { Block, Commands, Facts, Lists, Table } from "../../core/answer/view.js";
import { inJapanese } from "../../core/parse/spell/in-japanese.js";
import type { Language } from "../../core/text/language.js";
import { BarList } from "./bar-charts.js";
import { ColumnChart } from "./column-chart.js";
import { TrendChart } from "./trend-chart.js";
import { WaterfallChart } from "./waterfall-chart.js";

function FactList({ block: { title, facts } }: { block: Facts }): JSX.Element {
  return (
    <div class="facts">
      {title && <h3>{title}</h3>}
      <dl>
        {facts.map(({ label, term, value, detail }, index) => (
          <div key={index}>
            <dt>
              {label}{" "}
              {term && (
                <span class="term" lang="ja">
                  {term}
                </span>
              )}
            </dt>
            <dd class="value">{value}</dd>
            {detail && <dd class="detail">{detail}</dd>}
          </div>
        ))}
      </dl>
    </div>
  );
}

/** The style sheet shows the digest in place of a wide table where there is no room for it. */
function FigureTable({ block: { title, columns, labelColumns, rows, digest } }: { block: Table }): JSX.Element {
  const classOf = (column: number): string => (column >= labelColumns ? "value" : column > 0 ? "unit" : "label");
  const isWide = columns.length > 4;
  return (
    <div class={isWide ? "table wide" : "table"}>
      <table>
        {title && <caption>{title}</caption>}
        <thead>
          <tr>
            {columns.map((heading, column) => (
              <th key={column} scope="col" class={classOf(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([label, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{label}</th>
              {cells.map((cell, column) => (
                <td key={column} class={classOf(column + 1)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {isWide && <FactList block={digest} />}
    </div>
  );
}

function NameLists({ block: { title, lists } }: { block: Lists }): JSX.Element {
  return (
    <div class="lists">
      <h3>{title}</h3>
      <dl>
        {lists.map(({ label, names }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{names}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function CommandList({
  block: { title, commands },
  language,
  onAsk,
}: {
  block: Commands;
  language: Language;
  onAsk: (line: string) => void;
}): JSX.Element {
  return (
    <div class="commands">
      {title && <h3>{title}</h3>}
      <ul>
        {commands.map(({ label, command, conditions }, index) => (
          <li key={command}>
            {label !== commands[index - 1]?.label && <span>{label}</span>}
            <button type="button" class={conditions ? "conditions" : "code"} onClick={() => onAsk(command)}>
              {" "}
              {conditions ?? (language === "ja" ? inJapanese(command) : command)}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function BlockView({
  block,
  language,
  onAsk,
}: {
  block: Block;
  language: Language;
  onAsk: (line: string) => void;
}): JSX.Element {
  switch (block.type) {
    case "facts":
      return <FactList block={block} />;
    case "lists":
      return <NameLists block={block} />;
    case "table":
      return <FigureTable block={block} />;
    case "commands":
      return <CommandList block={block} language={language} onAsk={onAsk} />;
    case "trend":
      return <TrendChart chart={block} language={language} />;
    case "waterfall":
      return <WaterfallChart chart={block} />;
    case "script":
      return (
        <div class="script">
          <h3>{block.title}</h3>
          <p>{block.text}</p>
        </div>
      );
    case "bars":
      return block.upright ? <ColumnChart chart={block} /> : <BarList chart={block} onAsk={onAsk} />;
  }
}
