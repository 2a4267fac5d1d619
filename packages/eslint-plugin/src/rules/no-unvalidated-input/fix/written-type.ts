import type { TrustedData } from "@typerung/analysis/subjects/outside-data";
import { returnerOf } from "@typerung/analysis/syntax";
import ts from "typescript";

const LONGEST = 60;

/** The type as the author wrote it, where it is written at the place where the data gains it. */
function writtenType({ at, node }: TrustedData): ts.TypeNode | undefined {
  let written: ts.TypeNode | undefined;
  if ((at !== node && ts.isAssertionExpression(at)) || ts.isParameter(at)) written = at.type;
  else if (at !== node) return undefined;
  else if (ts.isCallExpression(at) && at.typeArguments) written = at.typeArguments[0];
  else if (ts.isVariableDeclaration(at.parent)) written = at.parent.type;
  else written = returnerOf(node)?.type;
  const isPromise =
    written && ts.isTypeReferenceNode(written) && written.typeName.getText() === "Promise";
  return isPromise ? (written as ts.TypeReferenceNode).typeArguments?.[0] : written;
}

/** The type's name for a message. The checker forgets the names of aliases such as `z.infer<…>`. */
export function typeLabel(checker: ts.TypeChecker, trusted: TrustedData): string {
  const written = writtenType(trusted)?.getText();
  const label =
    written && /^[\w$.[\] |]+$/.test(written) ? written : checker.typeToString(trusted.type);
  return label.length > LONGEST ? `${label.slice(0, LONGEST - 1)}…` : label;
}
