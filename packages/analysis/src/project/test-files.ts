import type ts from "typescript";
import { routeTo } from "./generated.ts";

/** Whether the file is a test, or a mock or fixture for one, by the usual naming. */
export function isTestFile({ fileName }: ts.SourceFile): boolean {
  return /\.(?:test|spec|test-d|e2e|e2e-spec)\.[cm]?tsx?$|\/__(?:tests|mocks|fixtures)__\//.test(
    fileName,
  );
}

/** Whether the file is no part of the product: a test file, a story, or a helper named after one. */
export function isTestOrStory(file: ts.SourceFile): boolean {
  return isTestFile(file) || /\.(?:test|spec|stories)\.[^/]*$/.test(file.fileName);
}

/** The same, or a file in one of the project's test folders. */
export function servesTests(program: ts.Program, file: ts.SourceFile): boolean {
  return isTestOrStory(file) || /(?:^|\/)(?:tests?|e2e)\//.test(routeTo(program, file));
}
