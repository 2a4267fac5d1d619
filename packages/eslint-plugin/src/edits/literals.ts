import type { FileStyle } from "./file-style.ts";

/** Source text for a string, in the file's quotes. Any text comes back out of it unchanged. */
export function stringLiteral(value: string, { quote }: Pick<FileStyle, "quote">): string {
  const body = JSON.stringify(value)
    .slice(1, -1)
    .replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
  if (quote === '"') return `"${body}"`;
  const requoted = body.replace(/\\.|'/g, (piece) => {
    if (piece === "'") return "\\'";
    return piece === '\\"' ? '"' : piece;
  });
  return `'${requoted}'`;
}

/** Whether the text can follow a dot. */
export function isPlainName(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
}

/** Source text for a key of an object literal. */
export function propertyKey(key: string, style: Pick<FileStyle, "quote">): string {
  // Only the computed form makes a property; the others set the prototype.
  if (key === "__proto__") return `[${stringLiteral(key, style)}]`;
  return isPlainName(key) ? key : stringLiteral(key, style);
}
