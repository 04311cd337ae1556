import type { Phrase } from "../../text/catalogue.js";
import { planPhrase } from "./text.js";

/** One fault to a line, under their count. */
export function listedFaults(faults: Phrase[], mostShown: number): Phrase {
  return planPhrase((p, t) =>
    [
      ...(faults.length > 1 ? [p.faultCount(faults.length)] : []),
      ...faults.slice(0, mostShown).map((fault) => fault(t)),
      ...(faults.length > mostShown ? [p.moreFaults(faults.length - mostShown)] : []),
    ].join("\n"),
  );
}
