import ts from "typescript";

/** Whether `emitDecoratorMetadata` turns this name in a type into a value, as injectors need. */
export function isInDecoratorMetadata(
  checker: ts.TypeChecker,
  name: ts.Identifier,
  { emitDecoratorMetadata }: ts.CompilerOptions,
): boolean {
  if (!emitDecoratorMetadata) return false;
  let type = name.parent;
  while (ts.isQualifiedName(type)) type = type.parent;
  if (!ts.isTypeReferenceNode(type)) return false;
  const reference = type.typeName.getText();
  while (standsFor(checker, type.parent, reference)) type = type.parent;

  const owner = type.parent;
  const member = ts.isParameter(owner) ? owner.parent : owner;
  if (ts.isPropertyDeclaration(member)) return isDecorated(member);
  if (!ts.isFunctionLike(member) || !ts.isClassLike(member.parent)) return false;
  if (member.parameters.some(isDecorated)) return true;
  if (ts.isConstructorDeclaration(member)) return isDecorated(member.parent);
  if (!ts.isAccessor(member)) return isDecorated(member);
  const accessors = checker.getSymbolAtLocation(member.name)?.declarations ?? [];
  return accessors.some(isDecorated);
}

/** Whether the metadata for a larger type is still that of the reference inside it. */
function standsFor(checker: ts.TypeChecker, type: ts.Node, reference: string): boolean {
  if (ts.isParenthesizedTypeNode(type)) return true;
  if (ts.isArrayTypeNode(type)) return ts.isParameter(type.parent) && !!type.parent.dotDotDotToken;
  if (!ts.isUnionTypeNode(type)) return false;
  // The compiler passes over `never`, and over `null` and `undefined` where null checks are off.
  const isIgnored = (member: ts.TypeNode): boolean =>
    [checker.getStringType(), checker.getNumberType()].every((other) =>
      checker.isTypeAssignableTo(checker.getTypeFromTypeNode(member), other),
    );
  return type.types.every((member) =>
    ts.isTypeReferenceNode(member) ? member.typeName.getText() === reference : isIgnored(member),
  );
}

function isDecorated(node: ts.Node): boolean {
  return ts.canHaveDecorators(node) && ts.getDecorators(node) !== undefined;
}
