import type ts from "typescript";
import { deepkit } from "./deepkit/index.ts";
import type { Library } from "./library.ts";
import { nest } from "./nest/index.ts";
import { playwright } from "./playwright/index.ts";
import { puppeteer } from "./puppeteer/index.ts";
import { reanimated } from "./reanimated/index.ts";
import { selenium } from "./selenium/index.ts";
import { reaches, readingsFinder } from "./shared/read-types.ts";
import { sentCodeFinder } from "./shared/sent-code.ts";
import { tsJsonSchemaGenerator } from "./ts-json-schema-generator/index.ts";
import { tsToZod } from "./ts-to-zod/index.ts";
import { tsoa } from "./tsoa/index.ts";
import { typescriptJsonSchema } from "./typescript-json-schema/index.ts";
import { typia } from "./typia/index.ts";
import { vitest } from "./vitest/index.ts";
import { vueUse } from "./vueuse/index.ts";
import { webExtensions } from "./web-extensions/index.ts";
import { webdriverIo } from "./webdriverio/index.ts";
import { workerpool } from "./workerpool/index.ts";

const LIBRARIES: readonly Library[] = [
  deepkit,
  nest,
  playwright,
  puppeteer,
  reanimated,
  selenium,
  tsJsonSchemaGenerator,
  tsToZod,
  tsoa,
  typescriptJsonSchema,
  typia,
  vitest,
  vueUse,
  webExtensions,
  webdriverIo,
  workerpool,
];

/**
 * The innermost function or class around the node that may be sent as text, and so run where the
 * names around it do not exist. Without the program, only the node's own file is searched.
 */
export const sentCodeAround: (
  checker: ts.TypeChecker,
  node: ts.Node,
  program?: ts.Program,
) => ts.Node | undefined = sentCodeFinder(LIBRARIES);

/** Whether the node lies in such code. */
export function isSentElsewhere(
  checker: ts.TypeChecker,
  node: ts.Node,
  program?: ts.Program,
): boolean {
  return sentCodeAround(checker, node, program) !== undefined;
}

/**
 * The name of a tool that builds behaviour from the declaration's type, directly or through a type
 * that reaches it. A function stands for its result. `alsoRead` holds absolute globs of files whose
 * types the user says are read.
 */
export function toolThatReads(
  program: ts.Program,
  declaration: ts.Node,
  alsoRead: readonly string[],
): string | undefined {
  return readingsIn(program, alsoRead).find((each) => reaches(program, each, declaration))?.tool;
}

/** Whether any tool reads any of the program's types. */
export function hasTypesRead(program: ts.Program, alsoRead: readonly string[]): boolean {
  return readingsIn(program, alsoRead).length > 0;
}

/** Whether a package is a tool that reads all the members of a type, though no code names them. */
export function readsWholeTypes(name: string): boolean {
  return LIBRARIES.some(({ readerPackages }) => readerPackages?.test(name));
}

/** Whether a library's generic is known to work alike for every type that it is given. */
export function ignoresTypes(generic: ts.Node): boolean {
  return LIBRARIES.some((library) => library.ignoresTypes?.(generic));
}

const readingsIn = readingsFinder(LIBRARIES);
