import type { Linter } from "eslint";
import manifest from "../../package.json" with { type: "json" };

/** ESLint gives its reports on comments no ID of their own. */
const ABOUT_A_COMMENT =
  /^(?:Definition for rule '.*' was not found|Rule '.*' was removed|Unused eslint-(?:dis|en)able directive|\/\* eslint-env \*\/ comments)/;

/**
 * Drops ESLint's reports on comments that were written for another config. No setting lets a comment
 * name an unknown rule, and `--fix` would delete an unused one. Comments for our rules stay checked.
 */
export const oldComments: Linter.Processor = {
  meta: { name: "typerung/oldComments", version: manifest.version },
  supportsAutofix: true,
  preprocess: (text) => [text],
  postprocess: (lists) =>
    lists
      .flat()
      .filter(({ message }) => !ABOUT_A_COMMENT.test(message) || message.includes("'typerung/")),
};
