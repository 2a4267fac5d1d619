import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noFloatingResult } from "../rule.ts";

const files = {
  "result.d.ts": code`
    type Result<T, E = string> = { ok: true; value: T } | { ok: false; error: E };
    declare function ok<T>(value: T): { ok: true; value: T };
    declare function err<E>(error: E): { ok: false; error: E };
    declare function save(id?: number): Result<number>;
    declare function send(id?: number): Promise<Result<void, Error>>;
    declare function logged<T>(result: Result<T>): Result<T>;
    declare const ready: boolean;
  `,
};
const neverthrow = code`
  import { ok, type Result, type ResultAsync } from "neverthrow";
  declare function find(): Result<number, "missing">;
  declare function store(id: number): Result<void, "missing">;
  declare function later(): ResultAsync<number, "late">;
`;

const inFunction = (body) =>
  `import { err } from "neverthrow";\n${neverthrow}export function f(): Result<string, string> { ${body} return err(""); }`;

const quiet = (name, text, more = {}) => ({ name, code: text, files, ...more });
/** A case that is about what is reported. `void` is off, which leaves these with no suggestion. */
const reported = (name, text, ...messageIds) => ({
  name,
  code: text,
  files,
  options: [{ ignoreVoid: false }],
  errors: messageIds.map((messageId) => ({ messageId })),
});

ruleSuite(noFloatingResult, {
  valid: [
    quiet(
      "kept, returned or tested",
      "let r = save(); r = save(); if (!save().ok) console.log(() => save());",
    ),
    quiet("marked with void", "void save(); void (await send()); export {};"),
    quiet("a response, whose ok is any boolean", "declare function get(): { ok: boolean }; get();"),
    quiet(
      "methods that share a name with one that gives a Result",
      "declare const a: { put(): void }, b: { put: typeof save }; a.put();",
    ),
    quiet("a Result that cannot fail", "declare function sure(): Result<1, never>; sure(); ok(1);"),
    quiet("any", "declare const call: any; call(); call.more();"),
    quiet("handed to a function that gives it back", "logged(save());"),
    quiet("read by a then callback", "send().then((result) => console.log(result.ok));"),
    quiet(
      "Results that stay in a collection",
      code`
        const all = [save()];
        all.sort();
        all.pop();
        new Map<string, Result<1>>().get("a");
        const one = save();
        Object.freeze(one);
        console.log(one);
      `,
    ),
    quiet(
      "a promise that is awaited now and read later",
      "const pending = send(); await Promise.all([pending]); await pending; export const last = pending;",
    ),
    quiet("a callback whose value is used", "export const all = [1].map((id) => save(id));"),
    quiet("nesting that a type spells out", "const f = (): Result<Result<number>> => ok(save());"),
    quiet("a list of Results as a value", "const f = () => ok([save()]);"),
    {
      name: "neverthrow's handlers",
      code: `${neverthrow}
        find().match(console.log, console.error);
        find().mapErr(console.error);
        find().orTee(console.error).map(console.log);
        find().orElse(() => ok(0));
        find().unwrapOr(0);
        export const flat = find().map(store).andThen((inner) => inner);`,
    },
    quiet("unresolved names", "missing(); missing.map(save); ok(missing); ok();", { broken: true }),
  ],
  invalid: [
    {
      name: "offers to return, throw or ignore",
      files,
      code: code`
        export function run(): Result<null> {
          save(1); // first
          return ok(null);
        }
      `,
      errors: [
        {
          messageId: "dropped",
          data: { code: "save(1)" },
          suggestions: [
            ["returnFailure", "const result = save(1); // first\n  if (!result.ok) return result;"],
            [
              "throwFailure",
              'const result = save(1); // first\n  if (!result.ok) throw new Error("save failed", { cause: result.error });',
            ],
            ["ignore", "void save(1); // first"],
          ].map(([messageId, body]) => ({
            messageId,
            output: `export function run(): Result<null> {\n  ${body}\n  return ok(null);\n}\n`,
          })),
        },
      ],
    },
    {
      name: "awaits a promise, adds braces, and takes a free name",
      files,
      options: [{ ignoreVoid: false }],
      compilerOptions: { strict: false },
      code: "export async function run(result: boolean) { if (result) send(); }",
      errors: [
        {
          messageId: "dropped",
          suggestions: [
            {
              messageId: "throwFailure",
              output:
                "export async function run(result: boolean) { if (result) { const outcome = await send(); if (outcome.ok === false) throw outcome.error; } }",
            },
          ],
        },
      ],
    },
    {
      name: "a failure with no return",
      files,
      options: [{ ignoreVoid: false }],
      code: 'export function run(): Result<1> { if (!ready) { err("no"); } return ok(1); }',
      errors: [
        {
          messageId: "droppedFailure",
          suggestions: [
            {
              messageId: "returnFailure",
              output:
                'export function run(): Result<1> { if (!ready) { return err("no"); } return ok(1); }',
            },
          ],
        },
      ],
    },
    {
      name: "Zod's safeParse",
      options: [{ ignoreVoid: false }],
      code: 'import { z } from "zod";\nz.string().safeParse(1);',
      errors: [
        {
          messageId: "dropped",
          suggestions: [
            {
              messageId: "throwFailure",
              output:
                'import { z } from "zod";\nconst result = z.string().safeParse(1);\nif (!result.success) throw result.error;',
            },
          ],
        },
      ],
    },
    reported("branches", "ready && save(); ready ? save() : 0;", "dropped", "dropped"),
    reported("void, when it is no excuse", "void save();", "dropped"),
    reported("a promise, awaited or not", "send(); send().catch(() => {});", "dropped", "dropped"),
    reported(
      "an optional call",
      "declare const db: { put: typeof save } | null; db?.put();",
      "dropped",
    ),
    reported(
      "lists",
      "await Promise.all([send(), send()]); const all = [1].map(send); await Promise.all(all); export {};",
      "droppedList",
      "droppedList",
    ),
    reported(
      "callbacks whose value is ignored",
      "[1].forEach((id) => save(id)); [1].forEach(save);",
      "droppedInCallback",
      "droppedInCallback",
    ),
    reported(
      "neverthrow's chains",
      `${neverthrow}later(); ready && find().map(String); ready && find().mapErr(String).andThen(store);`,
      "dropped",
      "dropped",
      "dropped",
    ),
    reported(
      "awaitly",
      code`
        import { type AsyncResult, ok, tryAsync } from "awaitly/result";
        declare function load(): AsyncResult<number, "missing">;
        load();
        export const twice = tryAsync(() => load());
        export const again = ok(await load());
      `,
      "dropped",
      "nested",
      "nested",
    ),
    {
      name: "a Result wrapped by a call or a literal",
      files,
      code: code`
        export const a = (): Result<unknown> => ok(save());
        export const b = async () => ({ ok: true, value: send() });
      `,
      errors: [
        {
          messageId: "nested",
          suggestions: [
            {
              messageId: "unwrap",
              output: code`
                export const a = (): Result<unknown> => save();
                export const b = async () => ({ ok: true, value: send() });
              `,
            },
          ],
        },
        {
          messageId: "nested",
          suggestions: [
            {
              messageId: "unwrap",
              output: code`
                export const a = (): Result<unknown> => ok(save());
                export const b = async () => (send());
              `,
            },
          ],
        },
      ],
    },
    reported(
      "no unwrapping where the error would not fit",
      "export const f = (): Result<unknown, number> => ok(save());",
      "nested",
    ),
    {
      name: "makes neverthrow's failure anew, since it carries the value's type",
      options: [{ ignoreVoid: false }],
      code: inFunction("find();"),
      errors: [
        {
          messageId: "dropped",
          suggestions: [
            ["returnFailure", "return err(result.error)"],
            ["throwFailure", 'throw new Error("find failed", { cause: result.error })'],
          ].map(([messageId, exit]) => ({
            messageId,
            output: inFunction(`const result = find(); if (result.isErr()) ${exit};`),
          })),
        },
      ],
    },
    {
      name: "andThen for a map that is stored, and no report if its inner Result is read",
      code: `${neverthrow}const a = find().map(store), b = find().map(store); b.isOk() && b.value.isOk();`,
      errors: [
        {
          messageId: "nested",
          suggestions: [
            {
              messageId: "chain",
              output: `${neverthrow}const a = find().andThen(store), b = find().map(store); b.isOk() && b.value.isOk();`,
            },
          ],
        },
      ],
    },
    {
      name: "map for andThen",
      code: `${neverthrow}export const f = (): Result<unknown, "missing"> => find().map(store);`,
      errors: [
        {
          messageId: "nested",
          suggestions: [
            {
              messageId: "chain",
              output: `${neverthrow}export const f = (): Result<unknown, "missing"> => find().andThen(store);`,
            },
          ],
        },
      ],
    },
  ],
});
