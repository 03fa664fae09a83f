/** Remembers the latest `capacity` values. */
export function boundedCache<Value>(capacity: number): (key: string, make: () => Value) => Value {
  const values = new Map<string, Value>();
  return (key, make) => {
    let value = values.get(key);
    if (value === undefined) {
      value = make();
      if (values.size >= capacity) values.delete(values.keys().next().value ?? key);
      values.set(key, value);
    }
    return value;
  };
}
