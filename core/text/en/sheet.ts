export const sheet = {
  mayBeOld: "The rates may be old: the server did not answer.",
  exactNeedsServer: "“exact” needs the server's current rates.",
  readAs: (word: string, reading: string): string => `${word} was read as ${reading}`,
  zeroIsBlank: (argument: string): string =>
    `${argument} is 0, which is also what desktop Excel sends for a blank cell.`,
};
