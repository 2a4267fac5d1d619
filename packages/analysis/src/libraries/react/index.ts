import ts from "typescript";
import type { Library } from "../library.ts";
import { isDeclaredIn } from "../shared/packages.ts";

export const react: Library = {
  // A hook, as `useState()` or `React.useState()`.
  isBoundToCaller({ expression: callee }) {
    const owner = ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
    if (owner && !(ts.isIdentifier(owner) && /^[A-Z]/.test(owner.text))) return false;
    const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
    return ts.isIdentifier(name) && /^use(?:$|[A-Z0-9])/.test(name.text);
  },
  keepsProps: (declaration) =>
    ts.isFunctionDeclaration(declaration) &&
    /^(?:memo|forwardRef)$/.test(declaration.name?.text ?? "") &&
    isDeclaredIn(/^(?:react|preact)$/, declaration),
};
