const LONGEST = 200;

/** A value as an error message quotes it. It never throws, which would hide the real error. */
export function show(value: unknown): string {
  const text = textOf(value);
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

function textOf(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value === "number" || typeof value === "symbol" || value === undefined) {
    return String(value);
  }
  try {
    const json = JSON.stringify(value, (_key, inner: unknown) =>
      typeof inner === "bigint" ? `${inner}n` : inner,
    ) as string | undefined;
    return json ?? "an object";
  } catch {
    return "an object";
  }
}
