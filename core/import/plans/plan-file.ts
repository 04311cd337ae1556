import { Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Node } from "yaml";
import type { Path } from "../../book/plan-file/faults.js";
import { readPlans } from "../../book/plan-file/read-plans.js";
import type { PlanVersion } from "../../domain/plan.js";
import { wordPlanFault } from "../../text/book-checks.js";
import { badInput } from "../../text/refusal.js";
import { badImport } from "../reading.js";
import { importText } from "../text.js";

// JSON is YAML too, so one parser gives the lines of both.

/** Where the last step of the path that the file has is written: at its key, if it has one. */
function offsetOf(document: Document, node: unknown, [step, ...rest]: Path): number | undefined {
  const parent = isAlias(node) ? node.resolve(document) : node;
  const pair = isMap(parent)
    ? parent.items.find(({ key }) => String(isScalar(key) ? key.value : "") === String(step))
    : undefined;
  const child = isSeq(parent) && typeof step === "number" ? parent.items[step] : pair?.value;
  const start = pair?.key ?? child;
  if (step === undefined || !isNode(start)) return undefined;
  return offsetOf(document, child, rest) ?? start.range?.[0];
}

/** `bands[2].rate`, counting from 1. */
function keyAt(path: Path): string {
  return path
    .map((step, index) => (typeof step === "number" ? `[${step + 1}]` : `${index ? "." : ""}${step}`))
    .join("");
}

/** The id of the version that a place in the text belongs to. */
function idAt({ contents }: Document, offset: number): string | undefined {
  const version =
    isSeq(contents) && contents.items.findLast((item) => ((item as Node).range?.[0] ?? Infinity) <= offset);
  const id: unknown = isMap(version) ? version.get("id") : undefined;
  return typeof id === "string" ? id : undefined;
}

function contentsOf(document: Document): unknown {
  try {
    return document.toJS();
  } catch (error) {
    // An alias with no anchor, or aliases that multiply without end.
    throw badImport((i) => i.notYaml(error instanceof Error ? error.message : ""));
  }
}

/** A plan file's versions. One fault refuses it whole, naming the plan, the key and the line. */
export function readPlanFile(given: string): PlanVersion[] {
  const text = given.replace(/\r+\n?/g, "\n").replace(/\p{Cc}$/u, "\n");
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, merge: true, prettyErrors: false, logLevel: "error" });
  const lineOf = (offset = 0): number => lineCounter.linePos(offset).line;
  const [error] = [...document.errors, ...document.warnings];
  if (error) {
    const [start] = error.pos;
    const key = error.code === "DUPLICATE_KEY" ? /^["']?([^"':\s]*)/.exec(text.slice(start))?.[1] : undefined;
    throw badImport((i) =>
      i.atPlan(lineOf(start), idAt(document, start), key, key ? i.repeatedKey : i.syntax(error.message)),
    );
  }
  const read = readPlans(contentsOf(document) ?? []);
  if ("plans" in read) {
    if (read.plans.length === 0) throw badImport((i) => i.noPlans);
    return read.plans;
  }
  const { fault } = read;
  const line = lineOf(offsetOf(document, document.contents, fault.path) ?? document.contents?.range[0]);
  throw badInput((t) =>
    importText[t.language].atPlan(line, fault.id, keyAt(fault.path.slice(1)), wordPlanFault(t, fault)),
  );
}

/** As `readPlanFile` reads it back. In YAML, a list or set of plain values takes one line. */
export function writePlanFile(plans: readonly PlanVersion[], format: "yaml" | "json"): string {
  if (format === "json") return `${JSON.stringify(plans, null, 2)}\n`;
  const document = new Document(plans, { aliasDuplicateObjects: false, compat: "yaml-1.1" });
  visit(document, {
    Collection(_, node) {
      node.flow = isMap(node) ? node.items.every(({ value }) => isScalar(value)) : node.items.every(isScalar);
    },
  });
  if (isSeq(document.contents))
    for (const version of document.contents.items.slice(1)) (version as Node).spaceBefore = true;
  return document.toString({ lineWidth: 0 });
}
