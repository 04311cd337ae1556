/** Something about a file that was read all the same, with the words that it concerns. */
export interface Warning {
  code: "unapplied" | "unlabelled" | "unknown-words" | "named" | "looks-running" | "not-running";
  words: string;
}
