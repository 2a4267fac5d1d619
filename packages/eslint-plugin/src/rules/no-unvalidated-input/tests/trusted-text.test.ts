import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noUnvalidatedInput } from "../rule.ts";

/** No schema can be written for a type with a method, which leaves these cases with no suggestion. */
const files = {
  "world.d.ts": code`
    interface Ticket { seat: string; print(): void }
    declare const text: string;
    declare const __dirname: string;
    declare function read(path: string): string;
    declare class Vault {
      free(): void;
      readonly state: string;
      dump(keep?: () => boolean): Promise<string>;
      decrypt(message: string): string;
    }
    declare class Drawer { free(): void; readonly state: string }
    declare module "express" { export interface Request<Body> { body: Body } }
  `,
};
const clean = (name, text) => ({ name, files, code: text });
const reported = (name, text) => ({ ...clean(name, text), errors: [{ messageId: "unvalidated" }] });

const decoder = (branches) => code`
  function decode(kind: number): unknown {
    ${Array.from({ length: branches }, (_, kind) => `if (kind === ${kind}) return ${kind};`).join(" ")}
    return JSON.parse(text);
  }
  export const ticket = decode(0) as Ticket;
`;

ruleSuite(noUnvalidatedInput, {
  valid: [
    clean(
      "the state of a WebAssembly object",
      code`
        export const a = (box: Vault | Drawer): Ticket => JSON.parse(box.state);
        export async function b(vault: Vault): Promise<Ticket> {
          const raw = await vault.dump(() => true);
          return JSON.parse(raw);
        }
      `,
    ),
    clean(
      "the package's own manifest",
      "export const own: Ticket = JSON.parse(read(`${__dirname}/../package.json`));",
    ),
    clean(
      "a field of a typed body that is checked once it is in a variable",
      code`
        import type { Request } from "express";
        export function book(request: Request<Ticket>): string {
          const seat = request.body?.seat;
          if (typeof seat !== "string") throw new Error("No seat");
          return seat;
        }
      `,
    ),
    clean(
      "a message that is checked kind by kind",
      code`
        export function handle(): string {
          const message: { kind: string; ticket: Ticket } = JSON.parse(text);
          switch (message.kind) {
            case "ping":
              return "Got " + message.kind;
            default:
              return typeof message.ticket.seat === "string" ? message.ticket.seat : "";
          }
        }
      `,
    ),
    clean(
      "a union that admits any record",
      "export const options: Ticket | Record<string, unknown> = JSON.parse(text);",
    ),
    clean(
      "a value that is checked as soon as a wrapper returns it",
      code`
        declare function retry<T>(attempt: () => T): Promise<T>;
        declare function isTicket(value: unknown): value is Ticket;
        const { ticket } = await retry(() => {
          const ticket = JSON.parse(text) as Ticket;
          return { ticket };
        });
        export const seat = isTicket(ticket) ? ticket.seat : "";
      `,
    ),
    clean("a decoder in which JSON is one branch of many", decoder(6)),
  ],
  invalid: [
    reported(
      "what a WebAssembly object makes of a message",
      "export const open = (vault: Vault): Ticket => JSON.parse(vault.decrypt(text));",
    ),
    reported(
      "the manifest of the user's project",
      'export const theirs: Ticket = JSON.parse(read("package.json"));',
    ),
    reported(
      "the manifest of a dependency",
      "export const theirs: Ticket = JSON.parse(read(`${__dirname}/node_modules/${text}/package.json`));",
    ),
    reported(
      "a field of a typed body that goes through a variable unchecked",
      code`
        import type { Request } from "express";
        export function book(request: Request<Ticket>): string {
          const seat = request.body.seat;
          return seat;
        }
      `,
    ),
    reported("a parser with a few fallbacks", decoder(2)),
  ],
});
