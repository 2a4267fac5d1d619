/** A cache that keeps the values of the last few keys that it was asked for. */
export function recent<Value>(size: number): (key: string, make: () => Value) => Value {
  const values = new Map<string, Value>();
  return (key, make) => {
    const value = values.get(key) ?? make();
    values.delete(key);
    values.set(key, value);
    const [oldest] = values.keys();
    if (oldest !== undefined && values.size > size) values.delete(oldest);
    return value;
  };
}
