import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "../../../../tests/in-process.ts";

const migrate = (box) => typerung(box, "fix", "--flag", "noPropertyAccessFromIndexSignature");

const LIBRARY = {
  "node_modules/@types/host/index.d.ts": code`
    declare namespace NodeJS {
      interface ProcessEnv { [key: string]: string | undefined }
    }
    declare var process: { env: NodeJS.ProcessEnv };
    interface ImportMetaEnv { [key: string]: any }
    interface ImportMeta { env: ImportMetaEnv }
  `,
};

describe("--flag noPropertyAccessFromIndexSignature", () => {
  it("writes brackets in every position that can have them", async () => {
    const box = projectSandbox(
      {
        "src/a.tsx": code`
          declare const bag: Record<string, Record<string, number>> | undefined;
          declare const flat: Record<string, number>;
          declare const hooks: Record<string, (value: unknown, context: unknown) => void>;
          declare const views: Record<string, () => null>;
          export const deep = bag?.a.b;
          delete flat.gone;
          flat /* why */.count++;
          export type Size = typeof flat.size;
          export class A { @hooks.trace run(): void {} }
          export const view = <views.Main />;
          export const quote = 'single';
        `,
      },
      { jsx: "preserve" },
    );
    const run = await migrate(box);
    expect(box.read("src/a.tsx").split("\n").slice(4, 10)).toEqual([
      "export const deep = bag?.['a']['b'];",
      "delete flat['gone'];",
      "flat /* why */['count']++;",
      "export type Size = typeof flat.size;",
      "export class A { @(hooks['trace']) run(): void {} }",
      "export const view = <views.Main />;",
    ]);
    expect(run.stdout).toContain("src/a.tsx:10 TS4111 A JSX tag cannot use brackets");
    expect(run.status).toBe(1);
  });

  it("declares what a bundler replaces, in a file that env.ts does not hide", async () => {
    const source = (port) => code`
      export const isLive = process.env.NODE_ENV === "production";
      export const port = process.env${port};
      export const url: string = import.meta.env.VITE_URL;
    `;
    const box = projectSandbox({ ...LIBRARY, "src/env.ts": source(".PORT") }, { types: ["host"] });
    expect((await migrate(box)).status).toBe(0);
    expect(box.read("src/env.ts")).toBe(source('["PORT"]'));
    expect(box.read("src/bundler-env.d.ts")).toBe(code`
      declare namespace NodeJS {
        interface ProcessEnv {
          NODE_ENV?: string | undefined;
        }
      }

      interface ImportMetaEnv {
        VITE_URL: string;
      }
    `);
    expect(compilerErrorsIn(box)).toEqual([]);
  });

  it("adds to the project's declarations, and with a bundler keeps every variable's dot", async () => {
    const box = projectSandbox(
      {
        ...LIBRARY,
        "package.json": { type: "module", devDependencies: { webpack: "5" } },
        "src/env.d.ts":
          "export {};\ndeclare global {\n  interface ImportMetaEnv {\n    A: string;\n  }\n}\n",
        "src/a.ts": "export const all = [process.env.PORT, import.meta.env.B];\n",
      },
      { types: ["host"] },
    );
    expect((await migrate(box)).status).toBe(0);
    expect(box.read("src/env.d.ts")).toContain("    A: string;\n    B: string;\n");
    expect(box.read("src/env.d.ts")).toContain("      PORT?: string | undefined;\n");
    expect(compilerErrorsIn(box)).toEqual([]);
  });

  it("lists a variable that is used as no string, and declares the others", async () => {
    const source = code`
      const retries = import.meta.env.RETRIES;
      export const all = [retries * 2, import.meta.env.DEBUG === true, import.meta.env.NAME];
    `;
    const box = projectSandbox({ ...LIBRARY, "src/a.ts": source }, { types: ["host"] });
    const run = await migrate(box);
    expect(box.read("src/env.d.ts")).toBe("interface ImportMetaEnv {\n  NAME: string;\n}\n");
    expect(run.stdout).toContain("src/a.ts:1 TS4111 Declare import.meta.env.RETRIES");
    expect(run.stdout).not.toContain("Dropped");
  });

  it("extends a project's own `process`, where there are no Node.js types", async () => {
    const box = projectSandbox({
      "src/a.ts": code`
        declare const process: { env: Record<string, string | undefined> };
        export const mode = process.env.NODE_ENV;
      `,
    });
    expect((await migrate(box)).status).toBe(0);
    expect(box.read("src/a.ts")).toContain("undefined> & { NODE_ENV?: string | undefined } };");
  });
});
