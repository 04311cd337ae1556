import { helpPage } from "./help-page.js";
import { functionsMetadata } from "./metadata.js";

/** What describes the functions to Excel and its user, by file name, for an add-in at `address`. */
export function functionFiles(address: string): Record<string, string> {
  return {
    "functions.json": JSON.stringify(functionsMetadata("en", `${address}/help.html`), null, 2),
    "functions.ja.json": JSON.stringify(functionsMetadata("ja", `${address}/help.ja.html`), null, 2),
    "help.html": helpPage("en"),
    "help.ja.html": helpPage("ja"),
  };
}
