import { code } from "@typerung/contract/code";
import { fixes } from "./outcomes.ts";

fixes(
  "JSX of several lines, in parentheses",
  code`
    declare global {
      namespace JSX {
        interface Element { tag: string }
        interface IntrinsicElements { [tag: string]: unknown }
      }
    }

    export function view(status: string, text: string): JSX.Element | null {
      switch (status) {
        case "loading":
          return <i />;
        case "error":
          return <b>{text}</b>;
        case "done":
          return (
            <div>
              <p>{text}</p>
            </div>
          );
        default:
          return null;
      }
    }
  `,
  ["(text) => (\n      <div>\n        <p>{text}</p>\n      </div>\n    ),"],
  { entry: "case.tsx" },
);
