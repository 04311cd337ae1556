/**
 * `{ ...base, ...more }`, for objects that are made or read for every bill. Where a spread comes first and fields are
 * added to it, Node 20 gives each result a hidden class of its own, and all code that reads them becomes slow.
 */
export function merged<Base extends object, More extends object>(base: Base, more: More): Base & More {
  return Object.assign({}, base, more);
}
