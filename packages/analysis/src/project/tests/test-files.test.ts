import { expect, it } from "vitest";
import { isTestFile, isTestOrStory } from "../test-files.ts";

it.each([
  ["/src/user.ts", false, false],
  ["/shop.test.app/src/user.ts", false, false],
  ["/src/user.test.ts", true, true],
  ["/src/user.e2e-spec.ts", true, true],
  ["/src/__mocks__/user.ts", true, true],
  ["/src/__fixtures__/user.ts", true, true],
  ["/src/user.stories.tsx", false, true],
  ["/src/user.test.setup.ts", false, true],
])("sorts %s", (fileName, isTest, isOutsideProduct) => {
  expect([isTestFile({ fileName }), isTestOrStory({ fileName })]).toEqual([
    isTest,
    isOutsideProduct,
  ]);
});
