import type { FileStyle } from "@typerung/plugin/edits/file-style";
import { stringLiteral } from "@typerung/plugin/edits/literals";

/** The names that the helper goes by, the best first. */
export const HELPER_NAMES = ["present", "presentElement", "checkedElement"] as const;

const PURPOSE = "Returns an element that was read by index or key, and throws if there is none.";

/** `head` is the start of the declaration, such as `export function present`. */
export function helperLines(head: string, style: FileStyle, isJavaScript = false): string[] {
  const { indent, semicolon } = style;
  const message = stringLiteral("Missing element: nothing is at this index or key.", style);
  const tags = ["@template T", "@param {T | undefined} element", "@returns {T}"];
  const opening = isJavaScript
    ? ["/**", ...[PURPOSE, ...tags].map((line) => ` * ${line}`), " */", `${head}(element) {`]
    : [`/** ${PURPOSE} */`, `${head}<T>(element: T | undefined): T {`];
  return [
    ...opening,
    `${indent}if (element === undefined) {`,
    // Reading from `undefined` threw a TypeError too, and a `catch` may ask.
    `${indent}${indent}throw new TypeError(${message})${semicolon}`,
    `${indent}}`,
    `${indent}return element${semicolon}`,
    "}",
  ];
}
