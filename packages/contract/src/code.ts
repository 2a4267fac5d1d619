/** A template tag for source text: drops the opening line break and the common indentation. */
export function code(parts: TemplateStringsArray, ...values: readonly (string | number)[]): string {
  const lines = String.raw({ raw: parts }, ...values)
    .replace(/^\n/, "")
    .replace(/[ \t]+$/, "")
    .split("\n");
  const margin = /^ */.exec(lines[0] ?? "")?.[0] ?? "";
  return lines
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))
    .join("\n");
}
