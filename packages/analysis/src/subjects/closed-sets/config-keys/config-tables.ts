import ts from "typescript";
import { cachedPer, cachedWithin } from "../../../base/index.ts";
import { isJavaScript, projectFiles } from "../../../project/index.ts";
import { entriesOf, namesIn, type Table, tablesIn } from "../../../syntax/index.ts";
import { builtInName, isBuiltInType } from "../../../types/index.ts";

/** A table with keys such as "prod.api.url", annotated to take any key. */
export interface ConfigTable {
  readonly table: Table;
  readonly annotation: ts.TypeNode;
  /** The `Record<string, V>` or `{ [key: string]: V }` in the annotation. */
  readonly record: ts.TypeReferenceNode | ts.TypeLiteralNode;
  readonly keyType: ts.TypeNode;
  readonly valueType: ts.TypeNode;
  readonly separator: string;
}

/** The project's config tables. */
export const configTables = cachedPer((program: ts.Program): readonly ConfigTable[] =>
  projectFiles(program)
    .filter(hasStructuredKey)
    .flatMap((file) => [...tablesIn(file), ...frozenTablesIn(program, file)])
    .flatMap((table) => asConfigTable(program, table) ?? []),
);

const hasStructuredKey = cachedPer(
  (file: ts.SourceFile): boolean =>
    !isJavaScript(file) && /["'][\w$-]+[.:/][\w$.:/-]+["']\s*:/.test(file.text),
);

/** The constants that hold `Object.freeze({ … })`. */
function frozenTablesIn(program: ts.Program, file: ts.SourceFile): Table[] {
  return namesIn(file, "freeze").flatMap(({ parent: { parent: initializer } }) => {
    if (!ts.isCallExpression(initializer) || initializer.typeArguments) return [];
    const {
      parent: declaration,
      arguments: [literal],
    } = initializer;
    if (
      !ts.isVariableDeclaration(declaration) ||
      !literal ||
      !ts.isObjectLiteralExpression(literal)
    )
      return [];
    const { name, parent: list } = declaration;
    const entries = entriesOf(literal);
    const isFrozen = builtInName(program, initializer) === "Object.freeze";
    const isTable = entries && isFrozen && ts.isIdentifier(name) && list.flags & ts.NodeFlags.Const;
    return isTable ? [{ declaration, name, initializer, literal, entries }] : [];
  });
}

/** The table as a config table, if it is one. */
export const asConfigTable = cachedWithin(
  (program: ts.Program, table: Table): ConfigTable | undefined => {
    const annotation = table.declaration.type;
    const separator = annotation && separatorOf([...table.entries.keys()]);
    const record = annotation && separator && stringRecordIn(program, annotation);
    return record ? { table, annotation, separator, ...record } : undefined;
  },
);

const SEPARATORS = [".", ":", "/"];

function separatorOf(keys: readonly string[]): string | undefined {
  return SEPARATORS.find((separator) => {
    const structured = keys.filter((key) => {
      const parts = key.split(separator);
      return (
        parts.length > 1 && /[a-z]/i.test(key) && parts.every((part) => /^[\w$-]+$/.test(part))
      );
    });
    return structured.length >= 2 && structured.length * 2 > keys.length;
  });
}

function stringRecordIn(
  program: ts.Program,
  type: ts.TypeNode,
): Pick<ConfigTable, "record" | "keyType" | "valueType"> | undefined {
  const isString = (node: ts.TypeNode | undefined): node is ts.TypeNode =>
    node?.kind === ts.SyntaxKind.StringKeyword;
  if (ts.isTypeLiteralNode(type)) {
    const [member, ...others] = type.members;
    if (!member || others.length > 0 || !ts.isIndexSignatureDeclaration(member)) return undefined;
    const keyType = member.parameters[0]?.type;
    // A half-typed signature has no type, whatever its declaration says.
    const valueType = member.type as ts.TypeNode | undefined;
    return isString(keyType) && valueType ? { record: type, keyType, valueType } : undefined;
  }
  if (!ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName)) return undefined;
  const [first, valueType] = type.typeArguments ?? [];
  const { text } = type.typeName;
  if (!first || !isBuiltInType(program, type, text)) return undefined;
  if (text === "Readonly" || text === "Partial") return stringRecordIn(program, first);
  const isRecord = text === "Record" && isString(first) && valueType;
  return isRecord ? { record: type, keyType: first, valueType } : undefined;
}
