import ts from "typescript";

const IS_OLD_TYPESCRIPT = ts.version.localeCompare("5.5", "en", { numeric: true }) < 0;

export const oldToolMessages: Readonly<Record<OldTool, string>> = {
  oldTypeScript: `Typerung's rules need TypeScript 5.5 or later, and this is ${ts.version}.`,
  oldEslint: "Typerung's rules need ESLint 9.22 or later.",
};

export type OldTool = "oldTypeScript" | "oldEslint";

/** The peer ranges admit these, or npm would upgrade the project's own copies to satisfy them. */
export function oldTool(sourceCode: object): OldTool | undefined {
  if (IS_OLD_TYPESCRIPT) return "oldTypeScript";
  return "getDisableDirectives" in sourceCode ? undefined : "oldEslint";
}
