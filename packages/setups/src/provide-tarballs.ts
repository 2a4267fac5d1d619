import { Sandbox } from "@typerung/contract/sandbox";
import type { TestProject } from "vitest/node";
import { packAll, type Published } from "./packages.ts";

declare module "vitest" {
  interface ProvidedContext {
    tarballs: Record<Published, string>;
  }
}

/** Packs each published package once, for all cells. */
export default function setup(project: TestProject): () => void {
  const shelf = new Sandbox();
  project.provide("tarballs", packAll(shelf));
  return () => shelf.remove();
}
