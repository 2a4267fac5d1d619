import { posix } from "node:path";
import { brandOf } from "@typerung/analysis/subjects/ids";
import { hasExportKeyword } from "@typerung/analysis/syntax";
import { hasBoundaries } from "@typerung/plugin/rule/boundaries";
import {
  brandsModuleSetting,
  findBrandsModule,
} from "@typerung/plugin/rules/no-unbranded-id/brands-module";
import ts from "typescript";
import { CannotRun } from "../exit.ts";
import { absolute, asOnDisk } from "../paths.ts";
import { folderForNewModule } from "../migration/new-module.ts";
import type { PlanContext } from "../migration/planner.ts";
import type { LintedFile } from "./linted-files.ts";

const NAMES = ["brands.ts", "branded-ids.ts", "id-brands.ts"];

/**
 * Where the project's brands are declared: the file that the user names, the one that has them
 * already, or a new one. It is undefined if the project can take no new file, or if module
 * boundaries may keep its files from importing one.
 */
export function brandsModulePath(
  context: PlanContext,
  { subject }: LintedFile,
): string | undefined {
  const { request, project, program, snapshot } = context;
  const setting = brandsModuleSetting(subject.settings);
  const named =
    request.brandsModule === undefined
      ? (findBrandsModule(subject).file?.fileName ??
        (typeof setting === "string"
          ? modulePath(subject.cwd, setting, "settings.typerung.brandsModule")
          : undefined))
      : modulePath(request.cwd, request.brandsModule, "--brands-module");
  // In a workspace, one package's file is out of the others' reach.
  const isInReach = (path: string): boolean =>
    path.startsWith(`${project.folder}/`) ||
    program.getSourceFile(path) !== undefined ||
    absolute(request.cwd) === project.folder;
  if (named !== undefined && isInReach(named)) return named;
  // A hard brand has one constructor, so its imports cannot be avoided.
  if (hasBoundaries(subject.settings) && request.harden === undefined) return undefined;

  const existing = context.files
    .filter((file) => holdsBrands(program, file))
    .sort((a, b) => b.statements.length - a.statements.length)[0];
  if (existing) return existing.fileName;
  const folder = folderForNewModule(project);
  if (folder === undefined) return undefined;
  const paths = NAMES.map((name) => `${folder}/${name}`);
  return paths.find((path) => {
    const file = program.getSourceFile(path);
    return file ? exportedBrands(program, file).length > 0 : snapshot.textOf(path) === undefined;
  });
}

function modulePath(cwd: string, given: string, source: string): string {
  const path = absolute(cwd, given).replace(/\.([cm]?)js$/, ".$1ts");
  const full = posix.extname(path) === "" ? `${path}.ts` : path;
  if (/^[@~#]|\/$|^\.*$/.test(given) || !/(?<!\.d)\.(?:[cm]?ts|tsx)$/.test(full)) {
    throw new CannotRun(
      `${source} is "${given}". It takes the path of a TypeScript file, such as src/brands.ts.`,
    );
  }
  return asOnDisk(full);
}

/** Whether a file is given over to brands and their constructors. */
function holdsBrands(program: ts.Program, file: ts.SourceFile): boolean {
  const isConstructor = (node: ts.Node): boolean =>
    ts.isFunctionDeclaration(node) && /^(?:to|as)[A-Z]/.test(node.name?.text ?? "");
  const others = file.statements.filter((node) => !isConstructor(node));
  return (
    others.length > 0 &&
    others.every(ts.isTypeAliasDeclaration) &&
    exportedBrands(program, file).length === others.length
  );
}

function exportedBrands(program: ts.Program, file: ts.SourceFile): ts.TypeAliasDeclaration[] {
  return file.statements
    .filter(ts.isTypeAliasDeclaration)
    .filter((alias) => hasExportKeyword(alias))
    .filter((alias) => brandOf(program, program.getTypeChecker().getTypeFromTypeNode(alias.type)));
}
