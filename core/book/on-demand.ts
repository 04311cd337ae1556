/** An object whose every property is made when it is first read, so that a question pays only for the tables it uses. */
export function onDemand<Name extends string, Value>(
  names: readonly Name[],
  make: (name: Name) => Value,
): Readonly<Record<Name, Value>> {
  const object = {} as Record<Name, Value>;
  for (const name of names) {
    let value: Value | undefined;
    Object.defineProperty(object, name, { enumerable: true, get: () => (value ??= make(name)) });
  }
  return object;
}
