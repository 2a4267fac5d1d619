import type ts from "typescript";

/** Whether the file is a test, or a mock or fixture for one, by the usual naming. */
export function isTestFile({ fileName }: ts.SourceFile): boolean {
  return /\.(?:test|spec|test-d|e2e|e2e-spec)\.[cm]?tsx?$|\/__(?:tests|mocks|fixtures)__\//.test(
    fileName,
  );
}

/** Unlike `isTestFile`, it counts stories, but no mocks, fixtures or end-to-end tests. */
export function isInTestOrStory(node: ts.Node): boolean {
  return /\.(?:test|spec|stories)\.[cm]?tsx?$|\/__tests__\//.test(node.getSourceFile().fileName);
}

/** Unlike `isTestFile`, it counts stories, but no fixtures or end-to-end tests. */
export function isTestStoryOrMock({ fileName }: ts.SourceFile): boolean {
  return /\.(?:test|spec|stories)\.|\/__(?:tests|mocks)__\//.test(fileName);
}
