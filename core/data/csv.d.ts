declare module "*.csv" {
  /** The header, then the rows. */
  const lines: () => string[][];
  export default lines;
}

declare module "*.yaml" {
  /** The entries of every YAML file in the folder. */
  const contents: () => unknown[];
  export default contents;
}
