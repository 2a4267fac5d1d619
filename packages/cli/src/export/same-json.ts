/** Escapes count as tokens of their own, so that no string is too long for the pattern's stack. */
const TOKEN = /\\.|"|[ \t\r\n]+/gs;

/**
 * Whether two texts differ only in layout, so that a formatter may own the file. Comparing parsed
 * values would miss what other languages can see: a repeated key, `1.0`, the digits of a long number.
 */
export function sameJson(stored: string, fresh: string): boolean {
  return stored === fresh || (parses(stored) && withoutLayout(stored) === withoutLayout(fresh));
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
