/** A code block whose fence says what it shows, as in "```ts wrong". */
export interface Example {
  readonly role: string;
  readonly code: string;
  readonly line: number;
  /** The code of the nearest wrong example, this one or one above it. */
  readonly wrong: string | undefined;
}

export function examplesIn(markdown: string): Example[] {
  let wrong: string | undefined;
  const blocks = markdown.matchAll(/^```ts (wrong|right|fixed)\n([^]*?)^```$/gm);
  return Array.from(blocks, ({ 1: role = "", 2: code = "", index }) => {
    if (role === "wrong") wrong = code;
    return { role, code, wrong, line: markdown.slice(0, index).split("\n").length };
  });
}
