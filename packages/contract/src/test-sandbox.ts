import { onTestFinished } from "vitest";
import { type Contents, Sandbox } from "./sandbox.ts";

/** A sandbox that is removed when the current test ends. */
export function sandbox(contents: Contents = {}): Sandbox {
  const box = new Sandbox(contents);
  onTestFinished(() => box.remove());
  return box;
}

/** A sandbox with a package.json and a small strict tsconfig over `src`, unless `contents` has its own. */
export function projectSandbox(contents: Contents, compilerOptions: object = {}): Sandbox {
  return sandbox({
    "package.json": { name: "sample", private: true, type: "module" },
    "tsconfig.json": {
      compilerOptions: {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        target: "es2022",
        lib: ["es2022"],
        types: [],
        module: "preserve",
        moduleResolution: "bundler",
        ...compilerOptions,
      },
      include: ["src"],
    },
    ...contents,
  });
}
