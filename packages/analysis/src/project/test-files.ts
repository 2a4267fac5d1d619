import type ts from "typescript";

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
