import type ts from "typescript";

/** Whether the file is a test, or a mock or fixture for one, by the usual naming. */
export function isTestFile({ fileName }: ts.SourceFile): boolean {
  return /\.(?:test|spec|test-d|e2e|e2e-spec)\.[cm]?tsx?$|\/__(?:tests|mocks|fixtures)__\//.test(
    fileName,
  );
}
