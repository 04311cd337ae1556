import type { Host } from "../page/host.js";
import { showPage } from "../page/show-page.js";
import { ExcelTools } from "./excel-tools.js";
import { recalculate } from "./workbook.js";

/** Undefined where the task pane's address is opened in a browser. */
async function excelHost(): Promise<Host | undefined> {
  if (typeof Office === "undefined") return undefined;
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) return undefined;
  return { locale: Office.context.displayLanguage, Tools: ExcelTools, recalculate };
}

void showPage(excelHost());
