import ts from "typescript";
import { isMember, type Name } from "../../../syntax/index.ts";
import { referenceFinder, userOfTemplate } from "../../../uses/index.ts";

/** The names through which a declaration's type can reach other code. */
export const typeCarryingReferences = referenceFinder(
  (name) => !declares(name) && !losesItsType(name),
);

/** Whether a member is read only for its text or its truth, which is not worth resolving. */
function losesItsType({ parent: access }: Name): boolean {
  const { parent } = access;
  return (
    ts.isPropertyAccessExpression(access) &&
    ((ts.isTemplateSpan(parent) && isPlainText(parent.parent)) ||
      ts.isIfStatement(parent) ||
      ts.isTypeOfExpression(parent) ||
      ts.isDeleteExpression(parent) ||
      (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken))
  );
}

function isPlainText(template: ts.TemplateExpression): boolean {
  return !ts.isTaggedTemplateExpression(template.parent) && !userOfTemplate(template);
}

function declares(name: Name): boolean {
  const { parent } = name;
  const isDeclaration =
    ts.isParameter(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isFunctionDeclaration(parent) ||
    (isMember(parent) && !ts.isObjectLiteralExpression(parent.parent));
  return isDeclaration && parent.name === name;
}
