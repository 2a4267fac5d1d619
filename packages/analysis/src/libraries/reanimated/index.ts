import ts from "typescript";
import type { Library } from "../library.ts";

/** A worklet runs on the UI thread, where it cannot call a function that is not one. */
export const reanimated: Library = {
  // The Babel plugin makes worklets of these callbacks, and knows the callees by name alone.
  senders: [
    {
      names: [
        "useAnimatedStyle",
        "useAnimatedProps",
        "useAnimatedReaction",
        "useAnimatedScrollHandler",
        "useDerivedValue",
        "useFrameCallback",
        "runOnUI",
        "scheduleOnUI",
      ],
      positions: [0, 1],
    },
    { names: ["withTiming", "withSpring", "withDecay", "withRepeat"], positions: [1, 2, 3] },
  ],
  marksAsSent(code) {
    const { body } = code as { body?: ts.Node };
    return (!!body && ts.isBlock(body) && hasDirective(body)) || hasDirective(code.getSourceFile());
  },
};

function hasDirective({ statements }: ts.Block | ts.SourceFile): boolean {
  for (const statement of statements) {
    if (!ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression)) break;
    if (statement.expression.text === "worklet") return true;
  }
  return false;
}
