import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { cachedPer, groupBy } from "../../base/index.ts";
import { projectFiles } from "../../project/index.ts";
import { constantsOf, walk } from "../../syntax/index.ts";
import { usesInFile } from "../../uses/index.ts";
import { isPlainData, isRecordOrList } from "./data-shapes.ts";
import {
  exportedNamesBySubject,
  fieldsLiteralOf,
  type Schema,
  schemaNamed,
  schemaNamesBySubject,
  subjectOf,
  subjectWords,
} from "./declared-schemas.ts";
import { type Difference, typeDifferences } from "./type-differences.ts";

export type TypeDeclaration = ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

/** A hand-written type, and a schema for the same data. */
export interface Twins {
  readonly declaration: TypeDeclaration;
  readonly schema: Schema;
  /** The schema's name in the type's file, where that declares or imports it. */
  readonly localName: ts.Identifier | undefined;
  /** Which of the schema's two types the written one stands for. */
  readonly side: "input" | "output";
  readonly differences: readonly Difference[];
  /** Whether the names agree. Otherwise only the fields say that the two belong together. */
  readonly areNamedAlike: boolean;
}

/** With unrelated names, fewer fields than this are equal by chance too often. */
const FEWEST_TELLING_FIELDS = 3;

/** The file's hand-written types that have a schema. */
export function twinsIn(program: ts.Program, file: ts.SourceFile): Twins[] {
  return typesOf(file).flatMap(
    (declaration) => byName(program, declaration) ?? byFields(program, declaration) ?? [],
  );
}

/** The interfaces and aliases at the top of a file that take no type parameters. */
export const typesOf = cachedPer((file: ts.SourceFile): readonly TypeDeclaration[] =>
  file.statements
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .filter(({ typeParameters }) => !typeParameters),
);

/** `UserType` may be the type of `UserSchema`, if no schema is closer. */
function subjectsOf({ name }: TypeDeclaration): string[] {
  const subject = subjectOf(name.text);
  return [...new Set([subject, subjectOf(name.text.replace(/(?<=.)(?:Type|Interface)$/, ""))])];
}

/** The names in a type's file that may be its schema. */
export function namesakesOf(declaration: TypeDeclaration): ts.Identifier[] {
  const names = schemaNamesBySubject(declaration.getSourceFile());
  return subjectsOf(declaration).flatMap((subject) => names.get(subject) ?? []);
}

const typesBySubject = cachedPer((file: ts.SourceFile) =>
  groupBy(typesOf(file), ({ name }) => subjectOf(name.text)),
);

const projectTypesBySubject = cachedPer((program: ts.Program) =>
  groupBy(projectFiles(program).flatMap(typesOf), ({ name }) => subjectOf(name.text)),
);

function byName(program: ts.Program, declaration: TypeDeclaration): Twins | undefined {
  const subject = subjectOf(declaration.name.text);
  const local = namesakesOf(declaration);
  // Across files a name is all there is to go by, so it must be the only one of each kind.
  const far = local.length === 0 ? (exportedNamesBySubject(program).get(subject) ?? []) : [];
  const isUnique = far.length === 1 && projectTypesBySubject(program).get(subject)?.length === 1;
  const pairs = (isUnique ? far : local).flatMap((name) => pair(program, declaration, name) ?? []);
  const [best] = pairs.sort((a, b) => a.differences.length - b.differences.length);
  if (!best || best.differences.length === 0) return best;
  const checker = program.getTypeChecker();
  // An author who also derives a type from the schema keeps this one apart on purpose.
  const isApart = typeQueriesOf(checker, best.localName ?? best.schema.declaration.name).some(
    (query) => ts.findAncestor(query, (node) => ts.isTypeAliasDeclaration(node) && isWhole(node)),
  );
  if (isUnique && best.differences.some(isOfEncoding)) return undefined;
  const written = checker.getTypeAtLocation(declaration);
  return !isApart && overlaps(written, best.schema.output) ? best : undefined;
}

/** A `Date` here and a string there: one is the thing, and the other its form in JSON. */
function isOfEncoding({ types }: Difference): boolean {
  const names = types
    ?.map((type) => type.getNonNullableType())
    .map(({ flags, symbol }) =>
      flags & ts.TypeFlags.String ? "string" : flags & ts.TypeFlags.Object && symbol.name,
    );
  return !!names && names.includes("Date") && names.includes("string");
}

function isWhole({ type }: ts.TypeAliasDeclaration): boolean {
  return ts.isTypeReferenceNode(type) || ts.isTypeQueryNode(type);
}

const constantsByFields = cachedPer((file: ts.SourceFile) =>
  groupBy(constantsOf(file), (constant) => fieldsKey(fieldsLiteralOf(constant)?.properties)),
);

function fieldsKey(members: readonly ts.NamedDeclaration[] = []): string {
  return members
    .map(({ name }) => name?.getText().replace(/^["']|\??["']$/g, ""))
    .sort()
    .join();
}

function byFields(program: ts.Program, declaration: TypeDeclaration): Twins | undefined {
  const file = declaration.getSourceFile();
  const members = membersOfDeclaration(declaration) ?? [];
  const [constant, rival] = constantsByFields(file).get(fieldsKey(members)) ?? [];
  if (members.length < 2 || !constant || rival) return undefined;
  const hasOwnType =
    typesBySubject(file).has(subjectOf(constant.name.text)) ||
    typeQueriesOf(program.getTypeChecker(), constant.name).length > 0;
  const words = subjectWords(declaration.name.text);
  const areNamedAlike = subjectWords(constant.name.text).every((word) => words.includes(word));
  if (hasOwnType || (!areNamedAlike && members.length < FEWEST_TELLING_FIELDS)) return undefined;
  const twins = pair(program, declaration, constant.name);
  return twins?.differences.length === 0 ? { ...twins, areNamedAlike } : undefined;
}

/** The members of an interface, or of an alias for one object type. */
export function membersOfDeclaration(node: TypeDeclaration): readonly ts.TypeElement[] | undefined {
  if (ts.isInterfaceDeclaration(node)) return node.members;
  return ts.isTypeLiteralNode(node.type) ? node.type.members : undefined;
}

function typeQueriesOf(checker: ts.TypeChecker, name: ts.Identifier): ts.Identifier[] {
  return usesInFile(checker, name).filter((use) => ts.findAncestor(use, ts.isTypeQueryNode));
}

function pair(
  program: ts.Program,
  declaration: TypeDeclaration,
  name: ts.Identifier,
): Twins | undefined {
  if (!isHandWritten(declaration)) return undefined;
  const checker = program.getTypeChecker();
  const schema = schemaNamed(checker, name);
  if (!schema) return undefined;
  const written = checker.getTypeAtLocation(declaration);
  const isMerged = checker
    .getSymbolAtLocation(declaration.name)
    ?.declarations?.some(
      (other) =>
        other !== declaration && (ts.isInterfaceDeclaration(other) || ts.isClassLike(other)),
    );
  const hasBehaviour = !!membersOfDeclaration(declaration) && !isPlainData(checker, written);
  if (isMerged || hasBehaviour || isTiedTo(checker, declaration, name)) return undefined;

  const from = (type: ts.Type): Difference[] =>
    typeDifferences(checker, written, type, program.getCompilerOptions());
  const differences = from(schema.output);
  const isInput = differences.length > 0 && !!schema.input && from(schema.input).length === 0;
  return {
    declaration,
    schema,
    localName: name.getSourceFile() === declaration.getSourceFile() ? name : undefined,
    side: isInput ? "input" : "output",
    differences: isInput ? [] : differences,
    areNamedAlike: true,
  };
}

/** Whether the declaration spells out fields or values, rather than computing them. */
function isHandWritten(declaration: TypeDeclaration): boolean {
  if (ts.isInterfaceDeclaration(declaration)) return declaration.members.length > 0;
  let spellsOut = false;
  walk(declaration.type, (node) => {
    spellsOut ||=
      ts.isTypeLiteralNode(node) || ts.isUnionTypeNode(node) || ts.isTupleTypeNode(node);
    return !spellsOut && !ts.isTypeReferenceNode(node) && !ts.isIndexedAccessTypeNode(node);
  });
  return spellsOut;
}

/** Whether the type builds on the schema's, or some statement has the compiler compare the two. */
function isTiedTo(
  checker: ts.TypeChecker,
  declaration: TypeDeclaration,
  schemaName: ts.Identifier,
): boolean {
  const statementOf = (node: ts.Node): ts.Node | undefined => ts.findAncestor(node, ts.isStatement);
  const withType = new Set([
    declaration,
    ...usesInFile(checker, declaration.name)
      .map(statementOf)
      .filter((statement) => statement && !ts.isFunctionDeclaration(statement)),
  ]);
  return typeQueriesOf(checker, schemaName).some((query) => withType.has(statementOf(query)));
}

/** Whether half of the larger side's fields, or values, are on both sides. */
function overlaps(written: ts.Type, inferred: ts.Type): boolean {
  const keysOf = (type: ts.Type): Set<unknown> =>
    new Set(
      unionConstituents(type).flatMap((member): unknown[] => {
        const item = member.getProperty("length") ? member.getNumberIndexType() : undefined;
        if (!isRecordOrList(member)) return [member.isLiteral() ? member.value : member];
        return (item ?? member).getProperties().map(({ name }) => name);
      }),
    );
  const [left, right] = [keysOf(written), keysOf(inferred)];
  const shared = [...left].filter((key) => right.has(key)).length;
  return shared > 0 && shared * 2 >= Math.max(left.size, right.size);
}
