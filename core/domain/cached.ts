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
