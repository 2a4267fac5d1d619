import { cachedWithin } from "@typerung/analysis/base";
import { exportOf } from "@typerung/analysis/libraries";
import type { TrustedData } from "@typerung/analysis/subjects/outside-data";
import { decapitalized } from "@typerung/analysis/words";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import ts from "typescript";
import type { Edit } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { isFreeName, nameSupply } from "../../../edits/fresh-name.ts";
import { insertAbove, topLevelStatement } from "../../../edits/insert-declaration.ts";
import { importPackage, libraryNamespace } from "../../../edits/library-member.ts";
import type { Reached } from "../../../edits/reach-constant.ts";
import type { Subject } from "../../../rule/subject.ts";
import { validationEdits } from "./validation-edits.ts";
import { type Zod, zodSource } from "./zod-source.ts";

/** The edits that write a Zod schema for the data's type, and validate with it. */
export function newSchema(
  subject: Subject,
  trusted: TrustedData,
): { edits: Edit[]; addsDependency: boolean } | undefined {
  const { program, checker, file } = subject;
  // Without null checks, Zod takes every field for optional.
  if (!isStrictCompilerOptionEnabled(program.getCompilerOptions(), "strictNullChecks")) return;
  const zod = zodAt(subject, trusted.at);
  if (!zod) return undefined;
  const statement = topLevelStatement(trusted.at);
  const name = nameSupply(checker, file)(schemaName(checker, trusted.type));
  const source = zodSource(subject, { zod, type: trusted.type, statement, name });
  if (!source) return undefined;

  const isInline = !source.annotation && !/[\n{]/.test(source.text);
  const edits = validationEdits(subject, trusted, `${isInline ? source.text : name}.parse(`);
  if (!edits) return undefined;
  const declaration = `const ${name}${source.annotation} = ${source.text}${styleOf(file).semicolon}`;
  const declarations = isInline ? [] : [insertAbove(statement, declaration.split("\n"))];
  return { edits: [...zod.imports, ...declarations, ...edits], addsDependency: zod.isNew };
}

function schemaName(checker: ts.TypeChecker, type: ts.Type): string {
  const present = type.getNonNullableType();
  const item = checker.isArrayType(present) ? present.getNumberIndexType() : undefined;
  const named = item ?? present;
  const own = (named.aliasSymbol ?? named.getSymbol())?.name.replace(/^I(?=[A-Z][a-z])/, "") ?? "";
  const isTelling =
    /^[A-Za-z]\w*$/.test(own) && !/^(?:Record|Partial|Pick|Omit|Readonly)$/.test(own);
  const stem = isTelling ? decapitalized(own) : "data";
  return `${stem}${item ? "List" : ""}Schema`;
}

function zodAt(
  { program, checker, file }: Subject,
  at: ts.Node,
): (Zod & Reached & { isNew: boolean }) | undefined {
  for (const library of ["zod4", "zod3"] as const) {
    const used = libraryNamespace(program, at, { library, asValue: true });
    if (!used) continue;
    const offers = (key: string): boolean => !!exportOf(checker, used.module, key);
    // Zod Mini has no methods to chain.
    if (!offers("ZodType")) return undefined;
    return {
      ...used,
      isVersion4: library === "zod4",
      hasExactOptional: offers("exactOptional"),
      isNew: false,
    };
  }
  const version = installedZod(program, file);
  if (!version || !ts.isExternalModule(file) || !isFreeName(checker, file, "z")) return undefined;
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const pad = styleOf(file).bracePadding;
  return {
    text: "z",
    imports: [importPackage(file, `{${pad}z${pad}}`, "zod")],
    isVersion4: major >= 4,
    hasExactOptional: major > 4 || (major === 4 && minor >= 3),
    isNew: true,
  };
}

/** The version of Zod that an import in the file would find. */
const installedZod = cachedWithin(
  (program: ts.Program, { fileName }: ts.SourceFile): string | undefined =>
    ts.resolveModuleName("zod", fileName, program.getCompilerOptions(), ts.sys).resolvedModule
      ?.packageId?.version,
);
