/** A `rich_text` block, or any part of one. */
export interface RichText {
  type: string;
  elements?: RichText[];
  text?: string;
  url?: string;
  fallback?: string;
  user_id?: string;
  style?: string | { strike?: boolean };
}

/**
 * The words of rich text, with its line breaks. Bullets, emoji and links to channels are markup, and become spaces.
 * So does a mention, unless `mention` spells it.
 */
export function richTextWords(
  whole: RichText,
  encode: (text: string) => string = (text) => text,
  mention: (userId: string) => string = () => " ",
): string {
  const wordsOf = ({ type, elements, text, url, fallback, user_id, style }: RichText): string => {
    if (type === "rich_text" || type === "rich_text_list") {
      return (elements ?? []).map((line) => wordsOf(line).replace(/\n$/, "")).join("\n");
    }
    if (elements) return elements.map(wordsOf).join("");
    if (user_id) return mention(user_id);
    const words = encode(text ?? fallback ?? (type === "link" ? url : undefined) ?? " ");
    // Struck-out words keep their marks, so that they are refused and never priced.
    return typeof style === "object" && style.strike ? `~${words}~` : words;
  };
  return wordsOf(whole);
}
