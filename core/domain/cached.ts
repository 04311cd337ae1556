interface Cache<Key, Value> {
  get: (key: Key) => Value | undefined;
  set: (key: Key, value: Value) => unknown;
}

/** The value that a Map or WeakMap holds for a key, made and put there the first time. */
export function cached<Key, Value>(values: Cache<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  let value = values.get(key);
  if (value === undefined) values.set(key, (value = make(key)));
  return value;
}

type Plain = string | number | boolean | undefined;

/**
 * A function that works each result out once. It sees nothing but its arguments, so its results are keyed by all that
 * they depend on. They go when the first argument, such as a rate book, does.
 */
export function cachedByArguments<Owner extends object, Keys extends [Plain, ...Plain[]], Value>(
  make: (owner: Owner, ...keys: Keys) => Value,
): (owner: Owner, ...keys: Keys) => Value {
  type Branch = Map<Plain, unknown>;
  const trees = new WeakMap<Owner, Branch>();
  const newBranch = (): Branch => new Map();
  return (owner, ...keys) => {
    let branch = cached(trees, owner, newBranch);
    const last = keys.length - 1;
    for (let index = 0; index < last; index++) branch = cached(branch, keys[index], newBranch) as Branch;
    return cached(branch, keys[last], () => make(owner, ...keys)) as Value;
  };
}
