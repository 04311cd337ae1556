import type { Refusal } from "../domain/refusal.js";
import type { Catalogue } from "../text/catalogue.js";
import { audit as en } from "../text/en/audit.js";
import { audit as ja } from "../text/ja/audit.js";
import { badInput } from "../text/refusal.js";

export type AuditText = typeof en;

export function auditText({ language }: Pick<Catalogue, "language">): AuditText {
  return language === "ja" ? ja : en;
}

export function badAudit(problem: (text: AuditText) => string): Refusal {
  return badInput((t) => problem(auditText(t)));
}
