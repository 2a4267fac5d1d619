import ts from "typescript";
import { cachedPer } from "../base/index.ts";

/** A `const` at the top of a module. */
export type Constant = ts.VariableDeclaration & { readonly name: ts.Identifier };

/** The constants at the top of a file. */
export const constantsOf = cachedPer((file: ts.SourceFile): readonly Constant[] =>
  file.statements
    .filter(ts.isVariableStatement)
    .filter(({ declarationList }) => declarationList.flags & ts.NodeFlags.Const)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .filter((declaration): declaration is Constant => ts.isIdentifier(declaration.name)),
);
