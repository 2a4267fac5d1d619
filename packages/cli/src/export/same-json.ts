/** Escapes count as tokens of their own, so that no string is too long for the pattern's stack. */
const TOKEN = /\\.|"|[ \t\r\n]+/gs;

/**
 * Whether two texts differ only in layout, so that a formatter may own the file. Comparing parsed
 * values would miss what other languages can see: a repeated key, `1.0`, the digits of a long number.
 */
export function sameJson(stored: string, fresh: string): boolean {
  return stored === fresh || (parses(stored) && withoutLayout(stored) === withoutLayout(fresh));
}

/** Whether a new text has most of the keys of a stored object, and so is meant to take its place. */
export function isVersionOf(stored: string, fresh: string): boolean {
  const [before, after] = [keysOf(stored), keysOf(fresh)];
  return before.filter((key) => after.includes(key)).length > before.length / 2;
}

function keysOf(text: string): string[] {
  return parses(text) ? Object.keys((JSON.parse(text) as object | null) ?? {}) : [];
}

function parses(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function withoutLayout(json: string): string {
  let isInString = false;
  return json.replace(TOKEN, (token) => {
    if (token === '"') isInString = !isInString;
    return isInString ? token : token.trim();
  });
}
