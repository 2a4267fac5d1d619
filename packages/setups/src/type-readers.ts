import { code } from "@typerung/contract/code";
import type { Contents } from "@typerung/contract/sandbox";

export const MODEL = "src/loan.dto.ts";

/** `Loan` reaches one of each thing that a rule retypes. No tool reads `src/desk.ts`. */
export const LOANS = {
  [MODEL]: code`
    import { z } from "zod";

    export const ShelfSchema = z.object({ room: z.string(), row: z.number() });

    export interface Shelf {
      room: string;
      row: number;
    }

    export const HOSTS = { eu: "eu.example", us: "us.example" };

    export const LIMITS: Record<string, number> = {
      "upload.size": 10,
      "upload.count": 3,
      "search.depth": 2,
    };

    export interface Loan {
      bookId: string;
      readerId: string;
      state: string;
      note?: string;
      shelf: Shelf;
      host: (typeof HOSTS)[keyof typeof HOSTS];
      limit: (typeof LIMITS)["upload.size"];
    }
  `,
  "src/desk.ts": code`
    import { LIMITS, type Loan } from "./loan.dto";

    function lend(bookId: string, readerId: string): string {
      return bookId + readerId + LIMITS["upload.size"];
    }

    export function open(loan: Loan): string {
      loan.state = "open";
      loan.note = undefined;
      return lend(loan.bookId, loan.readerId);
    }

    export function close(loan: Loan): void {
      if (loan.state === "open") loan.state = "returned";
    }
  `,
} as const;

export const COMPILER_OPTIONS = {
  noEmit: false,
  outDir: "build",
  rootDir: "src",
  module: "commonjs",
  moduleResolution: undefined,
  experimentalDecorators: true,
  strictPropertyInitialization: false,
};

export interface TypeReader {
  /** The tool, as messages name it. */
  readonly tool: string;
  /** What sets the tool to read `Loan`. */
  readonly files: Contents;
  readonly packages: readonly string[];
  /** The `generate` script, and the files that it writes. */
  readonly script: string;
  readonly outputs: readonly string[];
}

/** A script that compiles one file with a transformer, which the expression gives. */
function compiling(file: string, transformer: string): string {
  return code`
    const ts = require("typescript");
    const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
    const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
    const program = ts.createProgram(fileNames, options);
    program.emit(program.getSourceFile("${file}"), undefined, undefined, false, {
      before: [${transformer}],
    });
  `;
}

export const TYPE_READERS: readonly TypeReader[] = [
  {
    tool: "tsoa",
    packages: ["tsoa@6.6.0"],
    script: "tsoa spec-and-routes",
    outputs: ["build/swagger.json", "build/routes.ts"],
    files: {
      // It cannot describe a member of a `Record`.
      [MODEL]: LOANS[MODEL].replace("limit:", "/** @ignore */\n  limit:"),
      "tsoa.json": {
        entryFile: "src/api.ts",
        controllerPathGlobs: ["src/api.ts"],
        spec: { outputDirectory: "build", specVersion: 3 },
        routes: { routesDir: "build" },
      },
      "src/api.ts": code`
        import { Body, Post, Route } from "tsoa";
        import type { Loan } from "./loan.dto";

        @Route("loans")
        export class Loans {
          @Post()
          public create(@Body() loan: Loan): void {}
        }
      `,
    },
  },
  {
    tool: "Nest's Swagger plugin",
    packages: ["@nestjs/swagger@12.1.3", "@nestjs/common@12", "reflect-metadata@0.2", "rxjs@7"],
    script: "node compile.cjs",
    outputs: ["build/loan.dto.js"],
    files: {
      [MODEL]: LOANS[MODEL].replace("interface Loan", "class Loan"),
      "nest-cli.json": { compilerOptions: { plugins: ["@nestjs/swagger"] } },
      "compile.cjs": compiling(MODEL, 'require("@nestjs/swagger/plugin").before({}, program)'),
    },
  },
  {
    tool: "typia",
    packages: ["typia@9.7.2"],
    script: "node compile.cjs",
    outputs: ["build/api.js"],
    files: {
      "src/api.ts": code`
        import typia from "typia";
        import type { Loan } from "./loan.dto";

        export const isLoan = typia.createIs<Loan>();
      `,
      "compile.cjs": compiling(
        "src/api.ts",
        'require("typia/lib/transform").default(program, {}, { addDiagnostic: console.error })',
      ),
    },
  },
  {
    tool: "Deepkit",
    packages: ["type", "core", "type-compiler"].map((name) => `@deepkit/${name}@1.0.19`),
    script: "node compile.cjs",
    outputs: ["build/loan.dto.js"],
    files: {
      "src/api.ts": code`
        import { is } from "@deepkit/type";
        import type { Loan } from "./loan.dto";

        export const isLoan = (value: unknown): boolean => is<Loan>(value);
      `,
      "compile.cjs": compiling(
        MODEL,
        '(context) => new (require("@deepkit/type-compiler").ReflectionTransformer)(context).withReflection({ reflection: "default" })',
      ),
    },
  },
  {
    tool: "ts-json-schema-generator",
    packages: ["ts-json-schema-generator@2.10.0"],
    script: `ts-json-schema-generator --path ${MODEL} --type Loan --no-type-check --out loan.json`,
    outputs: ["loan.json"],
    files: {},
  },
  {
    tool: "typescript-json-schema",
    packages: ["typescript-json-schema@0.68.0"],
    script: "typescript-json-schema tsconfig.json Loan --ignoreErrors --out loan.json",
    outputs: ["loan.json"],
    files: {},
  },
  {
    tool: "ts-to-zod",
    packages: ["ts-to-zod@5.1.0"],
    script: `ts-to-zod ${MODEL} loan.zod.ts --skipValidation`,
    outputs: ["loan.zod.ts"],
    // It rejects an index into `typeof`.
    files: { [MODEL]: LOANS[MODEL].replace(/\((typeof \w+)\)\[.*\]/g, "$1") },
  },
];

/** The loans, with a tool set to read them. */
export function readBy({ files, script }: TypeReader): Contents {
  return { ...LOANS, ...files, "package.json": { private: true, scripts: { generate: script } } };
}
