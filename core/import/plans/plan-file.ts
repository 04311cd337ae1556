import { Document, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument, visit } from "yaml";
import type { Path } from "../../book/plan-file/faults.js";
import { readPlans } from "../../book/plan-file/read-plans.js";
import type { PlanVersion } from "../../domain/plan.js";
import { wordPlanFault } from "../../text/book-checks.js";
import type { Catalogue, Phrase } from "../../text/catalogue.js";
import { badInput } from "../../text/refusal.js";
import { listedFaults } from "./listed-faults.js";
import { withPlainPunctuation } from "./punctuation.js";
import { readWrittenVersion } from "./spellings.js";
import { planPhrase } from "./text.js";
import { passedLimit } from "./yaml-limits.js";
import { type PlacedFault, YamlValues } from "./yaml-values.js";

// JSON is YAML too, so one parser gives the lines of both.

const MOST_FAULTS_SHOWN = 30;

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

/** Only the first fault of syntax is given, since it usually causes the others. */
function plansOrFaults(document: Document): { plans: PlanVersion[] } | { faults: PlacedFault[] } {
  const [error] = [...document.errors, ...document.warnings];
  if (error)
    return { faults: [{ offset: error.pos[0], path: [], problem: planPhrase((p) => p.syntax(error.message)) }] };
  const values = new YamlValues(document.contents);
  if (values.isCutShort) return { faults: values.faults };
  const read = readPlans(values.contents ?? [], readWrittenVersion);
  if ("plans" in read) return values.faults.length > 0 ? { faults: values.faults } : read;
  const placed = read.faults.map((fault) => ({
    offset: values.offsetOf(fault.path),
    path: fault.path,
    problem: (t: Catalogue) => wordPlanFault(t, fault),
  }));
  return { faults: [...values.faults, ...placed] };
}

/** The versions in a text, or else a sentence for each fault, in the order of the lines. */
function readText(text: string): { plans: PlanVersion[] } | { faults: Phrase[] } {
  const passed = passedLimit(text);
  if (passed) {
    const line = text.slice(0, passed.offset).split("\n").length;
    return { faults: [planPhrase((p) => p.at(line, undefined, "", passed.words(p)))] };
  }
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false, logLevel: "error" });
  const read = plansOrFaults(document);
  if ("plans" in read) return read;
  // A fault under an anchor is found again in each version that uses it, but is mended once.
  const seen = new Set<string>();
  const faults = read.faults
    .map(({ offset, path, problem }) => ({
      offset,
      problem,
      key: keyAt(typeof path[0] === "number" ? path.slice(1) : path),
    }))
    .filter(({ offset, key }) => seen.size < seen.add(`${offset} ${key}`).size)
    .sort((one, other) => one.offset - other.offset);
  return {
    faults: faults.map(({ offset, key, problem }) =>
      planPhrase((p, t) => p.at(lineCounter.linePos(offset).line, idAt(document, offset), key, problem(t))),
    ),
  };
}

/** A plan file's versions. Any fault refuses it whole, and each is named with its line, plan and key. */
export function readPlanFile(given: string): PlanVersion[] {
  const text = given.replace(/\r+\n?/g, "\n").replace(/\p{Cc}$/u, "\n");
  let read = readText(text);
  // A file that can be read as it stands is never changed.
  const mended = "faults" in read ? withPlainPunctuation(text) : text;
  if (mended !== text) read = readText(mended);
  if ("faults" in read) throw badInput(listedFaults(read.faults, MOST_FAULTS_SHOWN));
  if (read.plans.length === 0) throw badInput(planPhrase((p) => p.noPlans));
  return read.plans;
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
