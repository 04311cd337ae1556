import writeExcelFile, { type Feature } from "write-excel-file/universal";
import { sanitizeAttributeValue, sanitizeTextContent } from "write-excel-file/utility";
import { printNames, withHiddenSheets, withPageSetup } from "./print-setup.js";
import type { Prompt, Worksheet } from "./sheet.js";

function validation({ cells, hint, list }: Prompt): string {
  const prompt = `allowBlank="1" showInputMessage="1" prompt="${sanitizeAttributeValue(hint)}" sqref="${cells}"`;
  if (!list) return `<dataValidation ${prompt}/>`;
  return `<dataValidation type="list" ${prompt}><formula1>${list}</formula1></dataValidation>`;
}

function withPrompts(xml: string, prompts: Prompt[] = []): string {
  if (prompts.length === 0) return xml;
  const markup = `<dataValidations count="${prompts.length}">${prompts.map(validation).join("")}</dataValidations>`;
  // Excel calls a file corrupt unless these follow every conditional format and precede the page's setup.
  return xml.replace(/(?=<pageMargins|<\/worksheet>)/, () => markup);
}

function withNames(xml: string, sheets: Worksheet[]): string {
  const definitions = sheets.flatMap(({ sheet, names = {} }) =>
    Object.entries(names).map(
      ([name, range]) => `<definedName name="${name}">'${sanitizeTextContent(sheet)}'!${range}</definedName>`,
    ),
  );
  definitions.push(...sheets.flatMap(printNames));
  return (
    xml
      .replace("<definedNames/>", () => `<definedNames>${definitions.join("")}</definedNames>`)
      // The file holds no results, so whatever opens it must work them out.
      .replace("<calcPr/>", '<calcPr fullCalcOnLoad="1"/>')
  );
}

/** The library writes no names, drop-downs or hidden sheets, so they are added to its XML. */
export async function toXlsx(sheets: Worksheet[], fontFamily: string): Promise<Uint8Array<ArrayBuffer>> {
  const additions: Feature<Blob> = {
    files: {
      transform: {
        "xl/workbook.xml": { transform: (xml) => withHiddenSheets(withNames(xml, sheets), sheets) },
        "xl/worksheets/sheet{id}.xml": {
          transform: (xml, _, { sheetIndex }) => {
            const sheet = sheets[sheetIndex] as Worksheet;
            return withPageSetup(withPrompts(xml, sheet.prompts), sheet);
          },
        },
      },
    },
  };
  const blob = await writeExcelFile(sheets, { fontFamily, fontSize: 11, features: [additions] }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
