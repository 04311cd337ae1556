/** How an admin imports a file. A slash command's name means that the reader is not in a terminal. */
export function importCommand(fuelCommand: string, word: "import" | "取込"): string {
  return fuelCommand.startsWith("/") ? `${fuelCommand} ${word}` : "nencho import";
}
