import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isGeneratedFile } from "../../project/index.ts";
import { rootDeclarations } from "../../types/index.ts";
import { singularWords } from "../../words/index.ts";
import { entityNamed } from "./context-noun.ts";
import { entityBehind, lastNameIn } from "./generated-fields.ts";

/** A property of generated types, as the project's own alias for them has it. */
export interface AliasField {
  readonly declaration: ts.TypeAliasDeclaration;
  readonly name: string;
  readonly owner: string;
  readonly isColumn: true;
  /** The thing whose IDs it holds, where the generated types say so. */
  readonly holds: readonly string[] | undefined;
  /** The type of its values, without `null` and `undefined`. */
  readonly type: ts.Type;
  /** The property as a member of a type, with a brand for its primitive. */
  readonly memberText: (brand: string) => string;
}

/** The properties of aliases such as `type User = Selectable<Users>`, where `Users` is generated. */
export function aliasFieldsIn(
  program: ts.Program,
  file: ts.SourceFile,
  isWanted: (name: string) => boolean,
): AliasField[] {
  const checker = program.getTypeChecker();
  const aliases = file.statements.filter(ts.isTypeAliasDeclaration);
  return aliases
    .filter((alias) => !alias.typeParameters && namesGenerated(program, alias))
    .flatMap((alias) => {
      const whole = checker.getTypeFromTypeNode(alias.type);
      const properties = whole.isUnion() ? [] : whole.getProperties();
      return properties.flatMap((property) =>
        /^[\w$]+$/.test(property.name) && isWanted(property.name)
          ? fieldOf(program, alias, property)
          : [],
      );
    });
}

/** Whether an alias stands for the generated type of its own name, and adds nothing to it. */
function namesGenerated(program: ts.Program, { name, type }: ts.TypeAliasDeclaration): boolean {
  const checker = program.getTypeChecker();
  const entityOf = (text: string): string => singularWords(entityNamed(text) ?? []).join();
  const own = entityOf(name.text);
  const isNamesake = (node: ts.TypeNode): boolean => {
    if (ts.isTypeReferenceNode(node) && node.typeArguments?.[0])
      return isNamesake(node.typeArguments[0]);
    if (entityOf(lastNameIn(node) ?? "") !== own) return false;
    const members = checker.getTypeFromTypeNode(node).getProperties();
    return members.some((member) =>
      rootDeclarations(checker, member).some((each) =>
        isGeneratedFile(program, each.getSourceFile()),
      ),
    );
  };
  const isReference = ts.isTypeReferenceNode(type) || ts.isIndexedAccessTypeNode(type);
  return own !== "" && isReference && isNamesake(type);
}

function fieldOf(
  program: ts.Program,
  alias: ts.TypeAliasDeclaration,
  property: ts.Symbol,
): AliasField {
  const checker = program.getTypeChecker();
  const type = checker.getTypeOfSymbol(property);
  const has = (flag: ts.TypeFlags): boolean =>
    unionConstituents(type).some(({ flags }) => flags & flag);
  const isOptional = (property.flags & ts.SymbolFlags.Optional) !== 0;
  const [declaration] = rootDeclarations(checker, property);
  // A property of an intersection can be written unless it is read-only in every part.
  const isReadonly =
    declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
  const label = `${isReadonly ? "readonly " : ""}${property.name}${isOptional ? "?" : ""}`;
  const absences = [
    ...(has(ts.TypeFlags.Null) ? ["null"] : []),
    ...(has(ts.TypeFlags.Undefined) && !isOptional ? ["undefined"] : []),
  ];
  return {
    declaration: alias,
    name: property.name,
    owner: alias.name.text,
    isColumn: true,
    holds: declaration && entityBehind(program, declaration),
    type: checker.getNonNullableType(type),
    memberText: (brand) => `${label}: ${[brand, ...absences].join(" | ")}`,
  };
}
