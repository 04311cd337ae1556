/** A field of the rate book that no source confirms. */
export interface Unverified {
  code: "unverified";
  field: string;
}

/** The fields in a row's `unverified` cell. */
export function marksIn(cell: string): string[] {
  return cell === "" ? [] : cell.split(" ");
}

/** Every unconfirmed field is a doubt, unless `enters` says outright that it does not enter the result. */
export function doubtsOfMarks(marks: readonly string[], enters: Readonly<Record<string, boolean>>): Unverified[] {
  return marks.filter((field) => enters[field] !== false).map((field) => ({ code: "unverified", field }));
}
