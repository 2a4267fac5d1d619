import { cachedPer } from "@typerung/analysis/base";
import ts from "typescript";
import { foldersUpFrom } from "../../paths.ts";
import type { PlanContext } from "../../migration/planner.ts";
import { dependenciesOf, readManifest } from "../../project/packages.ts";

/** Replaced by convention, also in a library that its users bundle. */
const REPLACED_NAME =
  /^(?:NODE_ENV$|(?:NEXT_PUBLIC|EXPO_PUBLIC|NUXT_PUBLIC|PUBLIC|REACT_APP|VUE_APP|VITE|GATSBY|STORYBOOK)_)/;

/** Each of these can be set up to replace any variable. */
const BUNDLER =
  /^(?:@rsbuild\/core|@rspack\/core|astro|esbuild|expo|gatsby|next|nuxt|parcel|react-native|react-scripts|rolldown|rollup|tsdown|tsup|vite|webpack)$/;

/** Whether a bundler may look for this very text, and so miss it in brackets. */
export function isReplacedByBundler(
  context: PlanContext,
  { expression, name }: ts.PropertyAccessExpression,
): boolean {
  if (!ts.isPropertyAccessExpression(expression) || expression.name.text !== "env") return false;
  const owner = expression.expression;
  if (ts.isMetaProperty(owner)) return true;
  const ownerName = ts.isPropertyAccessExpression(owner) ? owner.name : owner;
  if (!ts.isIdentifier(ownerName) || ownerName.text !== "process") return false;
  return REPLACED_NAME.test(name.text) || usesBundler(context);
}

const usesBundler = cachedPer(({ project, snapshot }: PlanContext): boolean => {
  const manifest = foldersUpFrom(project.folder)
    .map((folder) => readManifest(snapshot.compiler.disk, folder))
    .find(Boolean);
  return dependenciesOf(manifest).some((name) => BUNDLER.test(name));
});
