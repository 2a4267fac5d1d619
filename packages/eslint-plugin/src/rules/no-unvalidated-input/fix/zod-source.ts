import { isPlainData, isRecordOrList } from "@typerung/analysis/subjects/schemas";
import { isBooleanLiteralType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { styleOf } from "../../../edits/file-style.ts";
import { propertyKey, stringLiteral } from "../../../edits/literals.ts";
import type { Subject } from "../../../rule/subject.ts";
import { nameAt } from "./type-names.ts";

/** The Zod that the file has. */
export interface Zod {
  /** Its name in the file. */
  readonly text: string;
  readonly isVersion4: boolean;
  readonly hasExactOptional: boolean;
}

interface Request {
  readonly zod: Zod;
  readonly type: ts.Type;
  /** The statement above which the schema goes. */
  readonly statement: ts.Node;
  /** The schema's name, by which a recursive one refers to itself. */
  readonly name: string;
}

const MOST_PARTS = 300;
const DEEPEST = 12;

/**
 * Source text for a Zod schema whose output fits a type, with `\n` between its lines. A type that
 * holds a function, class, brand or type parameter has none.
 */
export function zodSource(
  { checker, file, program }: Subject,
  { zod, type: root, statement, name }: Request,
): { text: string; annotation: string } | undefined {
  const style = styleOf(file);
  const z = zod.text;
  const open: ts.Type[] = [];
  const outcome = { parts: 0, fails: false, recurs: false };
  const fail = (): string => {
    outcome.fails = true;
    return "";
  };

  function list(opening: string, items: readonly string[], closing: string): string {
    const line = items.join(", ");
    const fits = !line.includes("\n") && line.length + 4 * open.length < style.width / 2;
    if (items.length === 0 || (fits && opening === "[")) return opening + line + closing;
    const body = items.join(",\n").replace(/^/gm, style.indent);
    return `${opening}\n${body}${style.trailingComma}\n${closing}`;
  }

  function schema(type: ts.Type, dropsUndefined = false): string {
    if (outcome.fails || ++outcome.parts > MOST_PARTS || open.length > DEEPEST) return fail();
    if (open.includes(type)) {
      outcome.recurs = true;
      return type === root ? `${z}.lazy(() => ${name})` : fail();
    }
    const all = unionConstituents(type);
    const has = (flag: ts.TypeFlags): boolean => all.some(({ flags }) => flags & flag);
    const members = all.filter(
      ({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)),
    );
    if (members.length === 0) return `${z}.${has(ts.TypeFlags.Null) ? "null" : "undefined"}()`;
    open.push(type);
    const choices = type.isUnion()
      ? alternatives(type.getNonNullableType(), members)
      : [single(type)];
    open.pop();
    const [only] = choices;
    return (
      (choices.length === 1 && only ? only : `${z}.union(${list("[", choices, "]")})`) +
      (has(ts.TypeFlags.Null) ? ".nullable()" : "") +
      (has(ts.TypeFlags.Undefined) && !dropsUndefined ? ".optional()" : "")
    );
  }

  function alternatives(whole: ts.Type, members: readonly ts.Type[]): string[] {
    if (whole.flags & ts.TypeFlags.EnumLike) return [single(whole)];
    if (members.length > MOST_PARTS) return [fail()];
    const words = members.filter(
      (each) => each.isStringLiteral() && !(each.flags & ts.TypeFlags.EnumLike),
    );
    const flags = members.filter(isBooleanLiteralType);
    const grouped = new Set<ts.Type>([words, flags].filter((group) => group.length > 1).flat());
    const values = words.map((word) => stringLiteral((word as ts.StringLiteralType).value, style));
    return [
      ...(words.length > 1 ? [`${z}.enum(${list("[", values, "]")})`] : []),
      // A union takes the first object that fits and drops other keys, so the fullest go first.
      ...members
        .filter((each) => !grouped.has(each))
        .sort((a, b) => fieldCount(b) - fieldCount(a))
        .map((each) => schema(each)),
      ...(flags.length > 1 ? [`${z}.boolean()`] : []),
    ];
  }

  function single(type: ts.Type): string {
    const { flags } = type;
    if (flags & ts.TypeFlags.EnumLike) {
      const own = nameAt(checker, statement, type, "value");
      const maker =
        type.symbol.flags & ts.SymbolFlags.EnumMember
          ? "literal"
          : zod.isVersion4
            ? "enum"
            : "nativeEnum";
      return own ? `${z}.${maker}(${own})` : fail();
    }
    if (flags & ts.TypeFlags.Never) return `${z}.never()`;
    if (flags & ts.TypeFlags.Any) return `${z}.any()`;
    if (flags & ts.TypeFlags.Unknown) return `${z}.unknown()`;
    if (type.isStringLiteral()) return `${z}.literal(${stringLiteral(type.value, style)})`;
    if (type.isNumberLiteral() || isBooleanLiteralType(type)) {
      return `${z}.literal(${checker.typeToString(type)})`;
    }
    if (!isRecordOrList(type)) {
      // A soft brand takes its plain primitive.
      const plain = [checker.getStringType(), checker.getNumberType()].find((each) =>
        checker.isTypeAssignableTo(each, type),
      );
      return plain ? `${z}.${checker.typeToString(plain)}()` : fail();
    }
    if (checker.isArrayType(type) || checker.isTupleType(type)) {
      const items = checker.getTypeArguments(type as ts.TypeReference).map((item) => schema(item));
      if (checker.isArrayType(type)) return `${z}.array(${items.join("")})`;
      const { target } = type as ts.TupleTypeReference;
      const isFixed = target.elementFlags.every((each) => each & ts.ElementFlags.Required);
      return isFixed ? `${z}.tuple(${list("[", items, "]")})` : fail();
    }
    const home = type.getSymbol()?.declarations?.[0]?.getSourceFile();
    // JSON holds a date as text.
    if (type.getSymbol()?.name === "Date" && home && program.isSourceFileDefaultLibrary(home)) {
      return `${z}.coerce.date()`;
    }
    return isPlainData(checker, type) ? record(type) : fail();
  }

  function record(type: ts.Type): string {
    const [index, another] = checker.getIndexInfosOfType(type);
    if (another || (index && !(index.keyType.flags & ts.TypeFlags.String))) return fail();
    const fields = type
      .getProperties()
      .map((each) => `${propertyKey(each.name, style)}: ${field(each)}`);
    if (index && fields.length === 0) return `${z}.record(${z}.string(), ${schema(index.type)})`;
    return `${z}.object(${list("{", fields, "}")})${index ? `.catchall(${schema(index.type)})` : ""}`;
  }

  function field(symbol: ts.Symbol): string {
    const type = checker.getTypeOfSymbol(symbol);
    const members = unionConstituents(type);
    const isOpen = (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
    const takesUndefined = isOpen || members.includes(checker.getUndefinedType());
    if (!(symbol.flags & ts.SymbolFlags.Optional)) {
      // Zod makes the key of such a value optional, which the type does not allow.
      return takesUndefined && !(isOpen && zod.isVersion4) ? fail() : schema(type);
    }
    const isExact = program.getCompilerOptions().exactOptionalPropertyTypes && !takesUndefined;
    if (isExact && !zod.hasExactOptional) return fail();
    return `${schema(type, true)}.${isExact ? "exactOptional" : "optional"}()`;
  }

  const text = schema(root);
  const own = outcome.recurs ? nameAt(checker, statement, root, "type") : undefined;
  if (outcome.fails || (outcome.recurs && !own)) return undefined;
  return { text, annotation: own ? `: ${z}.ZodType<${own}>` : "" };
}

function fieldCount(type: ts.Type): number {
  return isRecordOrList(type) ? type.getProperties().length : 0;
}
