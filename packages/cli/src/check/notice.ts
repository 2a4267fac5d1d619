import { shown } from "../output/wording.ts";
import { type Problem, type Region, regionOf } from "../project/problems.ts";

/** A problem as it is printed, without its syntax tree. */
export interface Notice extends Pick<Problem, "rule" | "message" | "isFixable"> {
  readonly path: string;
  readonly region: Region;
}

export function noticeOf(problem: Problem): Notice {
  const { file, rule, message, isFixable } = problem;
  return { path: file.fileName, region: regionOf(problem), rule, message, isFixable };
}

/** `src/user.ts:12` */
export function placeOfNotice({ path, region }: Notice): string {
  return `${shown(path)}:${region.line}`;
}
