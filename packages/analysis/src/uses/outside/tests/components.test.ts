import { code } from "@typerung/contract/code";
import { sandbox } from "@typerung/contract/test-sandbox";
import ts from "typescript";
import { expect, it } from "vitest";
import { projectFiles } from "../../../project/index.ts";
import { walk } from "../../../syntax/index.ts";
import { hasComponents, isSeenByComponents } from "../components.ts";

function programOf(files, dependencies = { vue: "*" }) {
  const box = sandbox({ "package.json": { dependencies }, ...files });
  const options = {
    configFilePath: box.path("tsconfig.json").replaceAll("\\", "/"),
    module: ts.ModuleKind.Preserve,
    noLib: true,
    types: [],
  };
  const roots = Object.keys(files).filter((name) => name.endsWith(".ts"));
  return ts.createProgram(
    roots.map((name) => box.path(name)),
    options,
    ts.createCompilerHost(options, true),
  );
}

/** Checks each declaration whose name starts with `seen` or `hidden` against its name. */
function expectAsNamed(files, dependencies) {
  const program = programOf(files, dependencies);
  program.getTypeChecker();
  const verdicts = [];
  for (const file of projectFiles(program)) {
    walk(file, (node) => {
      const isSlot =
        ts.isParameter(node) ||
        ts.isPropertySignature(node) ||
        ts.isPropertyDeclaration(node) ||
        ts.isVariableDeclaration(node);
      if (isSlot && /^(?:seen|hidden)/.test(node.name.getText()))
        verdicts.push([node.name.getText(), isSeenByComponents(program, node)]);
    });
  }
  expect(verdicts.length).toBeGreaterThan(0);
  expect(verdicts).toEqual(verdicts.map(([name]) => [name, name.startsWith("seen")]));
}

const uses = (text) => ({ "App.vue": `<template>{{ ${text} }}</template>` });

it("follows the types of what a component names, and not the bodies", () => {
  expectAsNamed({
    ...uses("load(1)"),
    "a.ts": code`
      interface Base { seenBase: string }
      interface User extends Base { seenName: string; pets: Pet[] }
      type Pet = { seenKind: string };
      interface Other { hiddenName: string }
      export function load(seenKey: string): User { const hiddenLocal = other(seenKey); return hiddenLocal; }
      export function other(hiddenKey: string): any {}
    `,
  });
});

it("follows what a composable or a store infers its type from", () => {
  expectAsNamed({
    ...uses("useCart().add(); store.sort(); latest"),
    "api.ts": code`
      export interface Item { seenSku: string }
      export function fetchItem(hiddenSku: string): Item { return null; }
      export function unrelated(hiddenToo: string) {}
    `,
    "a.ts": code`
      import * as api from "./api";
      import { fetchItem } from "./api";
      declare function defineStore<T>(setup: () => T): T;
      export function useCart() {
        const seenItem = fetchItem("a");
        const add = (seenCount: string) => { log(seenCount); };
        function log(hiddenText: string) {}
        const { seenPart } = { seenPart: (seenInner: string) => 1 };
        return { item: seenItem, add, seenPart };
      }
      export const store = defineStore(() => ({ sort(seenOrder: string) {} }));
      function remember(seenSource: string) { const seenList = []; seenList.push(seenSource); return seenList; }
      export const latest = remember;
    `,
  });
});

it("takes one member of a namespace without the rest", () => {
  expectAsNamed({
    ...uses("save"),
    "api.ts":
      "export const put = (seenBody: string) => 1; export const drop = (hiddenKey: string) => 1;",
    "a.ts": 'import * as api from "./api"; export const save = api.put;',
  });
});

it("sees a private member only where an inferred type shows it", () => {
  expectAsNamed({
    ...uses("new Cart()"),
    "a.ts": code`
      export class Cart {
        private hiddenCache: string;
        private seenThroughGetter: string;
        protected seenByHeirs: string;
        constructor(seenOwner: string) {}
        get value() { return this.seenThroughGetter; }
        private sync(hiddenMode: string) {}
      }
    `,
  });
});

it("follows renamed, default, namespace and dynamic imports", () => {
  expectAsNamed({
    "src/App.svelte": code`
      <script lang="ts">
        import { renamed } from "../index";
        import anything from "../default";
        import * as all from "../whole";
        const later = import("../later");
      </script>
    `,
    "index.ts": 'export { first as renamed } from "./named";',
    "named.ts":
      "export function first(seenA: string) {} export function second(hiddenA: string) {}",
    "default.ts":
      "export default function (seenB: string) {} export function third(hiddenB: string) {}",
    "unused.ts": "export default function (hiddenC: string) {}",
    "whole.ts": "export function fourth(seenC: string) {}",
    "later.ts": "export function fifth(seenD: string) {}",
  });
});

it("follows auto-imports, globals, augmentations and names as markup spells them", () => {
  expectAsNamed({
    "App.vue":
      '<template><user-card v-focus :a="useIt()" :b="x as Global">{{ $count }}</user-card></template>',
    "imports.d.ts": code`
      declare const useIt: typeof import("./a")["default"];
      interface Global { seenGlobal: string }
      interface Unused { hiddenGlobal: string }
    `,
    "a.ts": "export default function (seenAuto: string) {}",
    "b.ts": code`
      export const UserCard = (seenProps: string) => 1;
      export const vFocus = (seenDirective: string) => 1;
      export const count = (seenStore: string) => 1;
      declare module "vue" { interface ComponentCustomProperties { seenProperty: string } }
    `,
    "routes/+page.ts": "export const load = () => ({} as { seenData: string });",
  });
});

it("reads a style only if it binds a value", () => {
  expectAsNamed({
    "A.vue": "<style>\n.color { top: 0 }\n</style>",
    "B.vue": "<style>\na { top: v-bind(offset()) }\n</style>",
    "a.ts": "export const color = (hiddenName: string) => 1, offset = (seenName: string) => 1;",
  });
});

it("takes an Angular template to use all that is not private", () => {
  const files = {
    "a.ts": code`
      import { Component } from "@angular/core";
      class Shown { find(seenQuery: string) {} }
      class Kept { find(hiddenQuery: string) {} }
      @Component({ templateUrl: "./a.html" })
      export class List {
        constructor(public seenService: Shown, private hiddenService: Kept) {}
        protected sort(seenOrder: string) {}
        private log(hiddenText: string) {}
      }
    `,
  };
  expectAsNamed(files, {});
  expect(hasComponents(programOf(files, {}))).toBe(true);
});

it("looks for components only where a package.json names a framework, and not in dependencies", () => {
  const source = { "a.ts": "export {};" };
  expect(hasComponents(programOf({ ...source, ...uses("a") }))).toBe(true);
  expect(hasComponents(programOf({ ...source, ...uses("a") }, { "@sveltejs/kit": "*" }))).toBe(
    true,
  );
  expect(hasComponents(programOf({ ...source, ...uses("a") }, { react: "*" }))).toBe(false);
  expect(
    hasComponents(programOf({ ...source, "node_modules/ui/A.vue": "", ".nuxt/B.vue": "" })),
  ).toBe(false);
});
