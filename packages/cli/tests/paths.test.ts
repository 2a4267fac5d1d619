import fs from "node:fs";
import { win32 } from "node:path";
import { foldersUpFrom, tsPath } from "@typerung/analysis/base";
import { SourceResolver } from "@typerung/analysis/project";
import { pathIn } from "@typerung/analysis/subjects/debt";
import { sandbox } from "@typerung/contract/test-sandbox";
import { moduleSpecifier } from "@typerung/plugin/edits/module-specifier";
import { importPolicy } from "@typerung/plugin/rule/boundaries";
import { placeOf } from "@typerung/plugin/rule/place";
import { typesReadByTools } from "@typerung/plugin/rule/settings";
import picomatch from "picomatch";
import ts from "typescript";
import { afterEach, describe, expect, test, vi } from "vitest";
import { assertReplaceable } from "../src/files/out-file.ts";
import { absolute, asOnDisk, isWithin, routeTo } from "../src/paths.ts";
import { namedProject } from "../src/project/named-project.ts";

afterEach(() => void vi.restoreAllMocks());

/** A program that the compiler reads from texts, where names have no case. */
function programOf(texts, options) {
  return ts.createProgram(
    Object.keys(texts),
    { ...options, noLib: true, types: [] },
    {
      ...ts.createCompilerHost({}),
      useCaseSensitiveFileNames: () => false,
      getCanonicalFileName: (path) => path.toLowerCase(),
      getSourceFile: (path, target) =>
        path in texts ? ts.createSourceFile(path, texts[path], target, true) : undefined,
    },
  );
}

describe.each(["C:/shop", "//server/share/shop"])("on Windows, in %s", (root) => {
  test("the folders above end at the root, and never at the working folder", () => {
    const folders = foldersUpFrom(`${root}/src`).map((folder) => win32.normalize(folder));
    expect(folders).toEqual([
      win32.join(root, "src"),
      win32.join(root),
      win32.parse(win32.join(root)).root,
    ]);
  });

  test("a baseline's key has forward slashes, in whatever case its folder was given", () => {
    expect(pathIn(win32.normalize(root.toUpperCase()), `${root}/src/Cart.ts`)).toBe("src/Cart.ts");
  });

  test("an import leads to its source, by a relative path and through `paths`", () => {
    const config = '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }';
    vi.spyOn(ts.sys, "readFile").mockImplementation((path) =>
      path === `${root}/tsconfig.json` ? config : undefined,
    );
    const [cart, page] = [`${root}/src/cart.ts`, `${root}/src/ui/page.ts`];
    const resolver = new SourceResolver([cart, page], [`${root}/tsconfig.json`]);
    expect(resolver.sourcesOf(page, "../cart")).toEqual([cart]);
    expect(resolver.sourcesOf(page, "@/cart")).toEqual([cart]);
  });

  test("a setting's glob starts at the linter's folder", () => {
    const settings = { typerung: { typesReadByTools: ["src/api/**"] } };
    const globs = typesReadByTools({ settings, cwd: win32.normalize(`${root} (old)`) });
    expect(picomatch(globs)(`${root} (old)/src/api/a.ts`)).toBe(true);
  });
});

test("an editor's `c:` and the compiler's `C:` are one drive in imports and messages", () => {
  const program = programOf(
    {
      "c:/shop/src/ui/page.ts": 'import "../cart";',
      "c:/shop/src/ui/list.ts": 'import "@/cart";',
      "C:/shop/src/ids.ts": "export {};",
    },
    {
      paths: { "@/*": ["./src/*"] },
      pathsBasePath: "c:/shop",
      configFilePath: "c:/shop/tsconfig.json",
    },
  );
  const [page, list, ids] = program.getRootFileNames().map((path) => program.getSourceFile(path));
  expect(moduleSpecifier(program, page, ids.fileName)).toBe("../ids");
  expect(moduleSpecifier(program, list, ids.fileName)).toBe("@/ids");
  expect(placeOf(ids.statements[0], page)).toBe("../ids.ts:1");
  const more = { fileName: "C:/shop/src/more.ts" };
  expect(
    importPolicy({ program, checker: program.getTypeChecker(), settings: {} })(page, more),
  ).toBe(true);
});

test("what a user types on Windows becomes the compiler's spelling", () => {
  expect(absolute("c:\\shop", ".\\apps\\web\\..\\api")).toBe("C:/shop/apps/api");
  expect(routeTo("c:\\SHOP\\apps", "C:/shop/libs/a.ts")).toBe("../libs/a.ts");
  expect(tsPath.relative("C:/shop", "D:/shop/a.ts")).toBe("D:/shop/a.ts");
  const paths = ["c:\\Shop\\a.ts", "C:/shop", "C:/shop/..a", "C:/shopping", "D:/shop/a.ts", "C:/"];
  expect(paths.filter((path) => isWithin("C:/shop", path))).toEqual(paths.slice(0, 3));
  expect(isWithin("X:/", "X:/src/a.ts")).toBe(true);
});

describe("where names have no case", () => {
  /** Makes the disk answer to any case of the names in a sandbox. */
  function caseless(files) {
    const box = sandbox(files);
    const root = absolute(box.root);
    const known = Object.keys(files).flatMap((name) => foldersUpFrom(`${root}/${name}`));
    const fold = (path) => path.normalize().toLowerCase();
    vi.spyOn(fs, "existsSync").mockImplementation((path) => known.map(fold).includes(fold(path)));
    return root;
  }

  test("a typed path takes the disk's spelling, as far as it exists", () => {
    const root = caseless({ "Apps/Cafe\u0301/tsconfig.json": {} });
    expect(asOnDisk(root, "apps/CAF\u00C9/New.ts")).toBe(`${root}/Apps/Cafe\u0301/New.ts`);
    expect(namedProject(root, "APPS/caf\u00E9/TSConfig.json")).toEqual({
      path: `${root}/Apps/Cafe\u0301/tsconfig.json`,
      isFolder: false,
    });
  });

  test("--out does not replace a manifest under another case", () => {
    expect(() => assertReplaceable(sandbox({ "Package.JSON": {} }).path("Package.JSON"))).toThrow(
      "never overwritten",
    );
  });
});
