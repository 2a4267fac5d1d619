import type { Primitive } from "@typerung/analysis/types";
import type { FileStyle } from "../../../edits/file-style.ts";
import { stringLiteral } from "../../../edits/literals.ts";

export interface BrandShape {
  readonly kind: string;
  readonly primitive: Primitive;
}

/** A soft brand: a plain value passes for it, and another kind does not. */
export function softBrand({ kind, primitive }: BrandShape, style: FileStyle): string {
  return [`${primitive} & {`, mark(kind, style), "}"].join(style.bracePadding);
}

/** The lines that declare a soft brand. `head` is `type UserId`, with `export` if need be. */
export function brandDeclaration(head: string, shape: BrandShape, style: FileStyle): string[] {
  const line = `${head} = ${softBrand(shape, style)}${style.semicolon}`;
  if (line.length <= style.width) return [line];
  return [
    `${head} = ${shape.primitive} & {`,
    style.indent + mark(shape.kind, style) + style.semicolon,
    `}${style.semicolon}`,
  ];
}

function mark(kind: string, style: FileStyle): string {
  return `readonly __brand?: ${stringLiteral(kind, style)}`;
}
