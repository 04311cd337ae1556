declare module "*.csv" {
  /** The header, then the rows. */
  const lines: string[][];
  export default lines;
}
