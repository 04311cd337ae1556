import { Refusal } from "../../domain/refusal.js";
import { badFile, type Batch, type Sheet } from "../grid.js";
import { refuseCompoundFile, unreadKind, unreadZip } from "../kind.js";
import { READER_LIMITS, type FileLimits } from "../limits.js";
import { Parts } from "./parts.js";
import { sheetRows } from "./sheet-rows.js";
import { readStyles } from "./styles.js";
import { surveyMerges } from "./survey.js";
import { readComments, readSharedTexts } from "./texts.js";

interface Contents {
  listed: { name: string; isHidden: boolean; relationId: string | undefined }[];
  countsFrom1904: boolean;
}

const USUAL_PART = "xl/workbook.xml";

/** The zip and XML libraries throw errors of their own at a damaged file. */
function refusalOf(error: unknown): Refusal {
  return error instanceof Refusal ? error : unreadKind("damaged");
}

async function* refusingDamage(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
  try {
    yield* batches;
  } catch (error) {
    throw refusalOf(error);
  }
}

async function workbookPartOf(parts: Parts): Promise<string> {
  const { part = USUAL_PART } = (await parts.relationsOf("")).find(({ type }) => type === "officeDocument") ?? {};
  if (!/workbook[^/]*\.xml$/.test(part) || !parts.names.includes(part)) throw unreadZip(parts.names);
  return part;
}

async function readContents(parts: Parts, workbookPart: string): Promise<Contents> {
  const contents: Contents = { listed: [], countsFrom1904: false };
  await parts.read(workbookPart, {
    open(tag, attributes) {
      const { name = "", state = "visible", date1904 = "" } = attributes;
      if (tag === "workbookPr" && ["1", "true"].includes(date1904)) contents.countsFrom1904 = true;
      if (tag !== "sheet") return;
      const relationId = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      if (contents.listed.push({ name, isHidden: state !== "visible", relationId }) > READER_LIMITS.sheets)
        throw badFile((f) => f.tooManySheets(READER_LIMITS.sheets));
    },
  });
  return contents;
}

async function sheetsOf(parts: Parts, limits: FileLimits): Promise<Sheet[]> {
  const workbookPart = await workbookPartOf(parts);
  parts.requireWithin(limits);
  const { listed, countsFrom1904 } = await readContents(parts, workbookPart);
  const relations = await parts.relationsOf(workbookPart);
  const partOfType = (wanted: string): string | undefined => relations.find(({ type }) => type === wanted)?.part;
  const piecesOf = (part: string): AsyncIterable<string> => parts.pieces(part, limits.unpackedBytes);

  const surveyed = [];
  for (const { name: sheet, isHidden, relationId } of listed) {
    const relation = relations.find(({ id }) => id === relationId);
    if (!relation) throw unreadKind("damaged");
    const { part, type } = relation;
    if (type !== "worksheet") continue;
    const merges = await surveyMerges(piecesOf(part), limits);
    surveyed.push({ part, sheet, isHidden, merges, comments: await readComments(parts, part) });
  }
  if (surveyed.length === 0) throw badFile((f) => f.onlyCharts(listed.map(({ name }) => name)));
  const lookups = {
    sharedText: await readSharedTexts(parts, partOfType("sharedStrings")),
    showerOf: await readStyles(parts, partOfType("styles"), countsFrom1904),
  };
  return surveyed.map(({ part, ...sheet }) => ({
    ...sheet,
    batches: refusingDamage(sheetRows(piecesOf(part), lookups, limits)),
  }));
}

/** The worksheets of an xlsx file. A chart sheet has no cells, and is passed over. An error is its text, such as `#N/A`. */
export async function openWorkbook(bytes: Uint8Array, limits: FileLimits): Promise<Sheet[]> {
  refuseCompoundFile(bytes);
  try {
    return await sheetsOf(await Parts.of(bytes), limits);
  } catch (error) {
    throw refusalOf(error);
  }
}
