import ts from "typescript";
import { cachedPer, cachedWithin, groupBy, reachable } from "../../base/index.ts";
import { type Field, LIBRARIES, schemaFieldsIn } from "../../libraries/index.ts";
import { isJavaScript, projectFiles, workspaceFiles } from "../../project/index.ts";
import { type Primitive, primitiveOf } from "../../types/index.ts";
import { viewOf } from "../../uses/index.ts";
import { type Hint, hintOf, kindName, namesSort, PEOPLE } from "../../words/index.ts";
import { brandOf } from "./brands.ts";
import { nameReader } from "./candidates.ts";
import { entityOf } from "./entities.ts";
import { type AliasField, aliasFieldsIn } from "./generated-aliases.ts";
import { kindOfNoun } from "./kinds.ts";
import { type IdProject, isSpelledOut } from "./slots.ts";

type BornField = Field | AliasField;

/** A plain field of a table or a schema in which IDs of one kind are born. */
export interface IdField {
  readonly field: BornField;
  readonly kind: string;
  readonly primitive: Primitive;
}

export function idFieldsIn(project: IdProject, file: ts.SourceFile): IdField[] {
  return fieldsIn(project, file).flatMap((field) => {
    const primitive =
      field.type.flags & ts.TypeFlags.TemplateLiteral ? undefined : primitiveOf(field.type);
    const kind = primitive && kindOfField(project, field, primitive);
    return primitive && kind !== undefined ? { field, kind, primitive } : [];
  });
}

const fieldsIn = cachedWithin(
  ({ program, naming }: IdProject, file: ts.SourceFile): readonly BornField[] => {
    if (file.isDeclarationFile || isJavaScript(file)) return [];
    const read = nameReader(naming);
    // `OAUTH_CLIENT_ID` is a setting, and not where the IDs of a kind are born.
    const isWanted = (name: string): boolean =>
      read(name) !== undefined && !/^[A-Z\d]+(?:_[A-Z\d]+)+$/.test(name);
    return [
      ...LIBRARIES.flatMap(({ fields }) => fields?.(viewOf(program), file, isWanted) ?? []),
      ...schemaFieldsIn(program, file, isWanted),
      ...aliasFieldsIn(program, file, isWanted),
    ];
  },
);

const allFields = cachedPer((project: IdProject): readonly BornField[] =>
  projectFiles(project.program).flatMap((file) => fieldsIn(project, file)),
);

const foreignKeys = cachedPer((project: IdProject) => groupBy(allFields(project), targetOf));

const tables = cachedPer(
  (project: IdProject): ReadonlySet<string> =>
    new Set(
      allFields(project).flatMap((field) =>
        field.isColumn ? kindName(entityOf(field.owner ?? "")) : [],
      ),
    ),
);

/** The kinds that the names of fields spell out. */
const kindsInFields = cachedPer(
  (project: IdProject): ReadonlySet<string> =>
    new Set(
      allFields(project).flatMap(({ name }) => {
        const hint = hintFor(project, name);
        return hint?.tier === "noun" ? kindName(hint.words) : [];
      }),
    ),
);

function hintFor({ naming }: IdProject, name: string): Hint | undefined {
  const words = nameReader(naming)(name);
  return words && hintOf(words);
}

/** A foreign key has the kind of what it refers to, whatever its name. */
function kindOfField(
  project: IdProject,
  start: BornField,
  primitive: Primitive,
): string | undefined {
  const chain = reachable([start], (each) => {
    const target = targetOf(each);
    const fields = target ? fieldsIn(project, target.getSourceFile()) : [];
    return fields.filter(({ declaration }) => declaration === target);
  });
  const field = [...chain].at(-1) ?? start;
  const brand = brandOf(project.program, field.type);
  if (brand) return brand.kind;
  const words = targetOf(field) ? undefined : wordsFor(project, field);
  return words && kindOfNoun(project, kindName(words), primitive);
}

function targetOf(field: BornField): ts.Node | undefined {
  return "memberText" in field ? undefined : field.references;
}

function wordsFor(project: IdProject, field: BornField): readonly string[] | undefined {
  const hint = hintFor(project, field.name);
  if (!hint) return undefined;
  if ("holds" in field && field.holds) return [...field.holds, "id"];
  const isKnown = (words: readonly string[]): boolean =>
    isSpelledOut(project, words) || kindsInFields(project).has(kindName(words));
  const entity = entityOf(field.owner ?? "");
  const isSort = namesSort(hint.words);
  if (hint.tier === "role" && !isSort)
    return PEOPLE.has(hint.words.at(-2) ?? "") && isKnown(["user", "id"])
      ? ["user", "id"]
      : undefined;
  // The `id` of `bookmarkLists` is a `ListId`, and its `publicId` a `ListPublicId`, where the project says so.
  const owned = entity
    .map((_, at) => entity.slice(at))
    .filter((noun, at) => at === 0 || !tables(project).has(kindName(noun)))
    .map((noun) => [...noun, ...hint.words])
    // Beside a `keyId`, the `id` of `apiKeys` is something else.
    .filter((words, at) => at === 0 || !isBeside(project, field, words));
  const known =
    hint.tier === "bare" || field.isColumn
      ? (owned.find((words) => hasAlias(project, words)) ?? owned.find(isKnown))
      : undefined;
  if (known) return known;
  if (hint.tier !== "bare") return isSort ? undefined : hint.words;
  const keys = foreignKeys(project).get(field.declaration) ?? [];
  const [named] = keys
    .flatMap(({ name }) => hintFor(project, name) ?? [])
    .filter(({ tier }) => tier === "noun");
  return named?.words ?? (keys.length > 0 ? owned[0] : undefined);
}

function isBeside(project: IdProject, field: BornField, words: readonly string[]): boolean {
  return fieldsIn(project, field.declaration.getSourceFile()).some(
    (other) =>
      other !== field &&
      other.declaration.parent === field.declaration.parent &&
      other.owner === field.owner &&
      hintFor(project, other.name)?.words.join() === words.join(),
  );
}

/** Another package may have named the kind already. */
function hasAlias({ program }: IdProject, words: readonly string[]): boolean {
  return workspaceAliases(program).has(kindName(words));
}

const workspaceAliases = cachedPer(
  (program: ts.Program): ReadonlySet<string> =>
    new Set(
      workspaceFiles(program).flatMap(({ statements }) =>
        statements.filter(ts.isTypeAliasDeclaration).map(({ name }) => name.text),
      ),
    ),
);
