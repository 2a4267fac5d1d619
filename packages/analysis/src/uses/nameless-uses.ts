import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { append, cachedWithin } from "../base/index.ts";
import { ignoresTypes } from "../libraries/index.ts";
import { filesThatSee, keptFacts } from "../project/index.ts";
import {
  keyText,
  nodesOfKind,
  ownTypeParameters,
  referencesToTypeParameter,
} from "../syntax/index.ts";
import { rootDeclarations } from "../types/index.ts";
import { effectAround, effectOfGeneric } from "./computations/effects.ts";
import {
  type Content,
  contentOf,
  keysAtRisk,
  LAST_DEPTH,
  type MemberKey,
  type Outcome,
  type Position,
} from "./computations/position.ts";
import { isRecord } from "./computations/steps.ts";
import { callsOfGenerics, type Invocation, typeArgumentsOf } from "./generic-calls.ts";
import { isMethod, membersAt } from "./members-at.ts";

/** Code that reaches a member without spelling its name. */
export interface NamelessUse {
  /**
   * A `read` is an expression with the member's type: `row[key]`, `Object.values(row)`. What is
   * `computed` from it, by a mapped or conditional type or by `T[K]`, is not followed.
   */
  readonly kind: "read" | "computed";
  readonly at: ts.Node;
}

/** The uses of a member that no search for its name finds, in the order of the program's files. */
export const namelessUsesOf = cachedWithin(
  (program: ts.Program, member: ts.Node): readonly NamelessUse[] => {
    const isMember =
      ts.isTypeElement(member) ||
      ts.isClassElement(member) ||
      ts.isObjectLiteralElement(member) ||
      ts.isParameterPropertyDeclaration(member, member.parent);
    if (!isMember) return [];
    const seeing = filesThatSee(program, member.getSourceFile());
    const indexes = keptIndexes(program);
    return [...seeing].flatMap((file) => {
      const index = indexes.get(file) ?? indexOf(program, file);
      indexes.set(file, index);
      return index.uses.get(member) ?? [];
    });
  },
);

interface Index {
  readonly file: ts.SourceFile;
  readonly uses: ReadonlyMap<ts.Node, readonly NamelessUse[]>;
}

const keptIndexes = keptFacts<Index>(
  ({ files, follow }) =>
    ({ file, uses }) => {
      if (files.includes(file)) return undefined;
      return {
        file,
        uses: new Map([...uses].map(([member, own]) => [follow(member) ?? member, own])),
      };
    },
  { isFromImports: true },
);

type Keys = readonly (string | ts.Type | undefined)[];

/** Notes a use of some members, where one of the keys may be their name. */
type Note = (
  use: NamelessUse,
  members: readonly ts.Symbol[],
  keys: (member: ts.Symbol) => Keys,
) => void;

function indexOf(program: ts.Program, file: ts.SourceFile): Index {
  const checker = program.getTypeChecker();
  const uses = new Map<ts.Node, NamelessUse[]>();
  const note: Note = (use, members, keys) => {
    for (const member of members) {
      if (!keys(member).some((key) => mayName(checker, key, member.name))) continue;
      for (const declaration of rootDeclarations(checker, member)) append(uses, declaration, use);
    }
  };
  for (const operand of operandsIn(file)) noteOperand(program, operand, note);
  for (const call of callsOfGenerics(program, file, reachesMembers)) noteCall(program, call, note);
  noteKeyedReads(program, file, note);
  return { file, uses };
}

function mayName(
  checker: ts.TypeChecker,
  key: string | ts.Type | undefined,
  name: string,
): boolean {
  if (typeof key !== "object") return key === undefined || key === name;
  return unionConstituents(checker.getBaseConstraintOfType(key) ?? key).some((type) =>
    type.isLiteral() ? type.value === name : !(type.flags & ts.TypeFlags.NumberLike),
  );
}

const DEPTHS = Array.from({ length: LAST_DEPTH }, (_, at) => at + 1);

/** Notes the members of a type that some type-level code may inspect or take out. */
function noteComputation(
  program: ts.Program,
  at: ts.Node,
  note: Note,
  { effectAt, typeOf, keyType }: Computation,
): void {
  const checker = program.getTypeChecker();
  for (const depth of DEPTHS) {
    const type = keysAtRisk(effectAt({ depth, content: "other" })).length > 0 && typeOf();
    if (!type) continue;
    const keys = new Map<Content, Keys>();
    note({ kind: "computed", at }, membersAt(program, type, depth), (member) => {
      const content = isMethod(member) ? "function" : contentOf(checker.getTypeOfSymbol(member));
      const own =
        keys.get(content) ??
        keysAtRisk(effectAt({ depth, content })).map((key) =>
          typeof key === "object" ? keyType(key) : key,
        );
      keys.set(content, own);
      return own;
    });
  }
}

interface Computation {
  readonly effectAt: (position: Position) => Outcome;
  readonly typeOf: () => ts.Type | undefined;
  readonly keyType: (key: Extract<MemberKey, object>) => ts.Type | undefined;
}

/** The written types that other types are computed from. `Row["id"]` has the name in it. */
function operandsIn(file: ts.SourceFile): ts.TypeNode[] {
  const { ConditionalType, ExpressionWithTypeArguments, ImportType, IndexedAccessType } =
    ts.SyntaxKind;
  return [
    ...[ts.SyntaxKind.TypeReference, ExpressionWithTypeArguments, ImportType]
      .flatMap((kind) => nodesOfKind<ts.NodeWithTypeArguments>(file, kind))
      .flatMap(({ typeArguments }) => [...(typeArguments ?? [])]),
    ...nodesOfKind<ts.IndexedAccessTypeNode>(file, IndexedAccessType).flatMap((type) =>
      ts.isLiteralTypeNode(type.indexType) ? [] : type.objectType,
    ),
    ...nodesOfKind<ts.ConditionalTypeNode>(file, ConditionalType).flatMap((type) => [
      type.checkType,
      type.extendsType,
    ]),
  ].filter((type) => !ts.isToken(type) && !ts.isLiteralTypeNode(type));
}

function noteOperand(program: ts.Program, operand: ts.TypeNode, note: Note): void {
  const checker = program.getTypeChecker();
  noteComputation(program, operand.parent, note, {
    effectAt: (position) => effectAround(program, operand, position, { isLocal: true }),
    typeOf: () => checker.getTypeFromTypeNode(operand),
    keyType: (key) => checker.getTypeAtLocation(key),
  });
}

const reachesMembers = cachedWithin(
  (program: ts.Program, generic: ts.Node): boolean =>
    !isStandardMethod(program, generic) &&
    !ignoresTypes(generic) &&
    ownTypeParameters(generic).some(
      (variable) =>
        memberInputs(variable).length > 0 ||
        DEPTHS.some(
          (depth) =>
            keysAtRisk(effectOfGeneric(program, variable, { depth, content: "other" })).length > 0,
        ),
    ),
);

/** Of the standard library, only `Object` takes members out of what it is given. */
export function isStandardMethod(program: ts.Program, generic: ts.Node): boolean {
  return (
    program.isSourceFileDefaultLibrary(generic.getSourceFile()) &&
    keyText((generic.parent as ts.NamedDeclaration).name) !== "ObjectConstructor"
  );
}

/** The members of parameters from which a type parameter is inferred: `{ [key: string]: T }`. */
function memberInputs(
  variable: ts.TypeParameterDeclaration,
): { parameter: ts.ParameterDeclaration; key: string | undefined }[] {
  const owner = variable.parent;
  return referencesToTypeParameter(variable).flatMap((use) => {
    const member = ts.findAncestor(use, (node) => ts.isTypeElement(node) || isRecord(node));
    const parameter = ts.findAncestor(member, ts.isParameter);
    if (!member || parameter?.parent !== owner) return [];
    return { parameter, key: keyText((member as ts.NamedDeclaration).name) };
  });
}

function noteCall(program: ts.Program, call: Invocation, note: Note): void {
  const checker = program.getTypeChecker();
  const signature = checker.getResolvedSignature(call);
  const { declaration } = signature ?? {};
  // A class with no constructor of its own has a signature with no declaration.
  const owner = declaration ?? signature?.getReturnType().getSymbol()?.valueDeclaration;
  if (!signature || !owner || !reachesMembers(program, owner)) return;
  const variables = ownTypeParameters(owner);
  const given = typeArgumentsOf(checker, signature);
  for (const [index, variable] of variables.entries()) {
    noteComputation(program, call, note, {
      effectAt: (position) => effectOfGeneric(program, variable, position),
      typeOf: () => given[index],
      keyType: (key) => given[variables.findIndex((other) => other === key)],
    });
    if (ts.isJsxOpeningLikeElement(call) || call.typeArguments) continue;
    for (const { parameter, key } of memberInputs(variable)) {
      const argument = call.arguments?.[parameter.parent.parameters.indexOf(parameter)];
      const members = argument ? membersAt(program, checker.getTypeAtLocation(argument), 1) : [];
      note({ kind: "read", at: call }, members, () => [key]);
    }
  }
}

/** Notes each `row[key]`, and each `{ [key]: value } = row`. */
function noteKeyedReads(program: ts.Program, file: ts.SourceFile, note: Note): void {
  const checker = program.getTypeChecker();
  const read = (use: NamelessUse, object: ts.Node, key: ts.Expression): void => {
    if (ts.isLiteralExpression(key) || ts.isBinaryExpression(key)) return;
    // Any string or number finds only an index signature.
    const keys = checker.getTypeAtLocation(key);
    if (keys.flags & (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.Any)) return;
    const type = checker.getNonNullableType(checker.getTypeAtLocation(object));
    if (!checker.isArrayLikeType(type)) note(use, membersAt(program, type, 1), () => [keys]);
  };
  const { ComputedPropertyName, ElementAccessExpression } = ts.SyntaxKind;
  for (const at of nodesOfKind<ts.ElementAccessExpression>(file, ElementAccessExpression))
    read({ kind: "read", at }, at.expression, at.argumentExpression);
  for (const at of nodesOfKind<ts.ComputedPropertyName>(file, ComputedPropertyName)) {
    if (ts.isBindingElement(at.parent))
      read({ kind: "computed", at }, at.parent.parent, at.expression);
  }
}
