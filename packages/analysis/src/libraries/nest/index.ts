import ts from "typescript";
import { workspaceFiles } from "../../project/index.ts";
import { nodesOfKind } from "../../syntax/index.ts";
import type { Library } from "../library.ts";
import { pluginSettings, type PluginSettings } from "./plugin-settings.ts";

/** Nest's compiler plugins write each field's type into the build, where it becomes the API's schema. */
export const nest: Library = {
  typesRead({ program }) {
    const swagger = pluginSettings(program, "@nestjs/swagger").flatMap((settings) => [
      ...classesIn(program, settings, "dtoFileNameSuffix", [".dto.ts", ".entity.ts"]).flatMap(
        fieldsOf,
      ),
      ...classesIn(program, settings, "controllerFileNameSuffix", [".controller.ts"]).flatMap(
        routesOf,
      ),
    ]);
    const graphql = pluginSettings(program, "@nestjs/graphql").flatMap((settings) =>
      classesIn(program, settings, "typeFileNameSuffix", GRAPHQL_SUFFIXES).flatMap(fieldsOf),
    );
    return [
      { tool: "Nest's Swagger plugin", depth: "outline", roots: swagger },
      { tool: "Nest's GraphQL plugin", depth: "outline", roots: graphql },
    ];
  },
};

const GRAPHQL_SUFFIXES = [".input.ts", ".args.ts", ".entity.ts", ".model.ts"];

function classesIn(
  program: ts.Program,
  settings: PluginSettings,
  option: string,
  defaults: readonly string[],
): ts.ClassDeclaration[] {
  const suffixes = settings.suffixes(option) ?? defaults;
  return workspaceFiles(program)
    .filter(({ fileName }) => suffixes.some((suffix) => fileName.includes(suffix)))
    .flatMap((file) => nodesOfKind<ts.ClassDeclaration>(file, ts.SyntaxKind.ClassDeclaration));
}

function fieldsOf({ members }: ts.ClassDeclaration): ts.Node[] {
  return members.flatMap((member): readonly ts.Node[] => {
    if (ts.isPropertyDeclaration(member) || ts.isGetAccessor(member)) return [member];
    if (!ts.isConstructorDeclaration(member)) return [];
    return member.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, member));
  });
}

function routesOf({ members }: ts.ClassDeclaration): ts.Node[] {
  const isDecorated = (node: ts.HasDecorators): boolean => ts.getDecorators(node) !== undefined;
  return members
    .filter(ts.isMethodDeclaration)
    .filter(isDecorated)
    .flatMap((method) => [method, ...method.parameters.filter(isDecorated)]);
}
