const ECHO_LENGTH = 40;

/** A user's word, made short and free of control characters so that it can be echoed anywhere. */
export function echo(word: string): string {
  const characters = [...word.slice(0, 2 * ECHO_LENGTH + 1).replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, "\ufffd")];
  return characters.length > ECHO_LENGTH ? `${characters.slice(0, ECHO_LENGTH).join("")}…` : characters.join("");
}
