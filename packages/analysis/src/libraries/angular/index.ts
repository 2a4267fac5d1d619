import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { isPrivate, nodesOfKind } from "../../syntax/index.ts";
import type { Library } from "../library.ts";

export const angular: Library = {
  seenByTemplates: (file) =>
    angularClassesIn(file).length > 0 ? angularMembersIn(file) : undefined,
};

const ANGULAR_DECORATOR = /^@(?:\w+\.)?(?:Component|Directive|Pipe)\s*\(/;

const angularClassesIn = cachedPer((file: ts.SourceFile): ts.ClassDeclaration[] =>
  file.text.includes("@angular/core")
    ? nodesOfKind<ts.ClassDeclaration>(file, ts.SyntaxKind.ClassDeclaration).filter((node) =>
        ts.getDecorators(node)?.some((decorator) => ANGULAR_DECORATOR.test(decorator.getText())),
      )
    : [],
);

/** A template sees the members that are not private, and never calls the constructor. */
function angularMembersIn(file: ts.SourceFile): ts.Node[] {
  return angularClassesIn(file).flatMap(({ members, heritageClauses = [] }) => [
    ...heritageClauses,
    ...members
      .flatMap((member): readonly ts.NamedDeclaration[] =>
        ts.isConstructorDeclaration(member)
          ? member.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, member))
          : [member],
      )
      .filter((member) => !isPrivate(member)),
  ]);
}
