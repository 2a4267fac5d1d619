/**
 * The axes whose product is exactly the keys, if at least two of them vary. An axis can span several
 * parts: "prod" and "dev", by "api.url" and "db.host".
 */
export function gridOf(keys: readonly string[], separator: string): string[][] | undefined {
  const axes: string[][] = [];
  let rest = keys.map((key) => key.split(separator));
  for (let at = 1; rest.every((parts) => parts.length > at); at++) {
    const heads = new Set(rest.map((parts) => parts.slice(0, at).join(separator)));
    const tails = new Set(rest.map((parts) => parts.slice(at).join(separator)));
    if (heads.size * tails.size !== rest.length) continue;
    axes.push([...heads]);
    rest = Array.from(tails, (tail) => tail.split(separator));
    at = 0;
  }
  axes.push(rest.map((parts) => parts.join(separator)));
  return axes.filter((axis) => axis.length > 1).length >= 2 ? axes : undefined;
}
