import { resolveAlias } from "@typerung/analysis/types";
import ts from "typescript";

/**
 * The name by which code above a statement can refer to a type, or as a value to an enum or one of
 * its members.
 */
export function nameAt(
  checker: ts.TypeChecker,
  statement: ts.Node,
  type: ts.Type,
  use: "type" | "value",
): string | undefined {
  const symbol = (use === "type" && type.aliasSymbol) || type.getSymbol();
  const member = symbol?.declarations?.find(ts.isEnumMember);
  const owner = member ? checker.getSymbolAtLocation(member.parent.name) : symbol;
  const declaration = owner?.declarations?.[0];
  if (!owner || !declaration || (member && !ts.isIdentifier(member.name))) return undefined;
  if ("typeParameters" in declaration && declaration.typeParameters) return undefined;

  const file = statement.getSourceFile();
  const found = checker.resolveName(
    owner.name,
    file,
    ts.SymbolFlags.Type | ts.SymbolFlags.Alias,
    false,
  );
  if (
    !found ||
    !resolveAlias(checker, checker.getExportSymbolOfSymbol(found)).declarations?.includes(
      declaration,
    )
  ) {
    return undefined;
  }
  const isMissingAtRunTime =
    found.declarations?.some(ts.isTypeOnlyImportDeclaration) ||
    (!member && owner.flags & ts.SymbolFlags.ConstEnum) ||
    (declaration.getSourceFile() === file && declaration.end > statement.pos);
  if (use === "value" && isMissingAtRunTime) return undefined;
  return member ? `${owner.name}.${member.name.getText()}` : owner.name;
}
