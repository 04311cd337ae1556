declare module "*.csv" {
  /** The header, then the rows. */
  const lines: string[][];
  export default lines;
}

declare module "*.yaml" {
  const contents: unknown;
  export default contents;
}
