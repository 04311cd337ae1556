/** A file's bytes, as they arrive. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Puts back what was taken from the start of a stream to look at. */
export async function* resumed<T>(first: readonly T[], rest: AsyncIterable<T> | Iterable<T>): AsyncGenerator<T> {
  yield* first;
  yield* rest;
}
