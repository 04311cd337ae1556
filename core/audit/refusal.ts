import { Refusal } from "../domain/refusal.js";
import { badInput } from "../text/refusal.js";
import { auditText, type AuditText } from "./text.js";

export function badAudit(problem: (text: AuditText) => string): Refusal {
  return badInput((t) => problem(auditText[t.language]));
}
