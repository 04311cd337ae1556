import { wholeLabelOf } from "./labels.js";
import { isKnownLabel, isLabel, type Piece, type Value } from "./pieces.js";
import { areaOfPostcode } from "./postcodes.js";

// Names and addresses are closed up into one piece, so that no word or number of theirs is read as anything else.

function isHonorific(piece: Piece | undefined): boolean {
  return (
    isLabel(piece) && piece.kind === "name" && wholeLabelOf(piece.text.replaceAll(" ", "").toLowerCase()) !== "name"
  );
}

function mayBeInAName(piece: Piece | undefined, isWholeLine: boolean): boolean {
  if (!piece) return false;
  if (isLabel(piece)) return piece.kind === "text" || piece.kind === "band";
  // On a longer line, the company before a name is the one that sent the slip.
  return piece.type === "company"
    ? isWholeLine && !piece.retailer
    : piece.type === "word" && piece.meaning[0] === "area";
}

function mayBeInAnAddress(piece: Piece, followsABuilding: boolean): boolean {
  if (isLabel(piece)) return piece.kind === "text" || piece.kind === "band";
  if (piece.type === "dates") return !/[年月]|\d{4}/.test(piece.text);
  return (
    ["place", "code", "number"].includes(piece.type) || (piece.type === "size" && (piece.isJoined || followsABuilding))
  );
}

/** The 10A of 見本ハイツ 10A is a flat's number. */
function isBuilding(piece: Piece | undefined): boolean {
  return isLabel(piece) && piece.kind === "text" && /[ァ-ー荘館棟]$/.test(piece.text);
}

const MOST_WORDS_IN_A_NAME = 3;

/** A row in which each name is a `code`, which nothing reads, and each address is one `place`. */
export function withoutPersonalWords(row: Piece[]): Piece[] {
  const kept: Piece[] = [];
  const isRunTogether = row.filter(isKnownLabel).length > 2;
  let address: (Value & { type: "place" }) | undefined;
  for (const [index, piece] of row.entries()) {
    if (address?.cell === piece.cell && mayBeInAnAddress(piece, !isRunTogether && isBuilding(row[index - 1]))) {
      if (address.text.startsWith("〒")) address.byPostcode ??= areaOfPostcode(piece.text);
      if (piece.type === "place" && address.areas.length === 0) address.areas = piece.areas;
      continue;
    }
    address = piece.type === "place" && !piece.isNamed ? piece : undefined;
    if (!isHonorific(piece)) {
      kept.push(piece);
      continue;
    }
    const isWholeLine = !isRunTogether || piece.text.endsWith("御中");
    for (let count = 0; count < MOST_WORDS_IN_A_NAME && mayBeInAName(kept.at(-1), isWholeLine); count++) kept.pop();
    kept.push({ ...piece, type: "text", text: "" });
  }
  return kept;
}
