/** A text's lines as the compiler counts them, for which a lone carriage return ends one too. */
export function linesOf(text: string): string[] {
  return text.split(/\r\n|[\n\r\u2028\u2029]/);
}

/** The line of an offset, from 1. */
export function lineAt(text: string, offset: number): number {
  return linesOf(text.slice(0, offset)).length;
}
