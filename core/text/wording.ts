/** What the two commands are called where the text is shown. */
export interface CommandNames {
  fuel: string;
  bill: string;
}

/** A sentence for each code of a union, made from that code's values. */
export type Wording<Items extends { code: string }> = {
  [Item in Items as Item["code"]]: (item: Item, commands: CommandNames) => string;
};
