import type ts from "typescript";
import type { ParsedOptions } from "./shared/command-lines.ts";
import type { ComponentTyping, Scripts } from "./shared/component-typing.ts";
import type { Field } from "./shared/field.ts";
import type { ProjectView } from "./shared/project-view.ts";
import type { TextField } from "./shared/text-fields.ts";

/** What a library's API means to us. It answers only the questions that concern it. */
export interface Library {
  /** Its functions and methods that take a function, and run its text elsewhere. */
  readonly senders?: readonly Sender[];
  /** Whether the function itself bears a mark that has it run elsewhere. */
  readonly marksAsSent?: (code: ts.Node) => boolean;
  /** Where it starts to read a program's types. It must be cheap if the library is not in use. */
  readonly typesRead?: (project: ProjectView) => readonly TypesRead[];
  /** Its packages, if it reads members that the code which uses it never names. */
  readonly readerPackages?: RegExp;
  /** Whether one of its generics works alike for every type, though its declaration does not show it. */
  readonly ignoresTypes?: (generic: ts.Node) => boolean;
  /** Where it hands parsed command-line options over. It must be cheap if the library is not in use. */
  readonly parsedOptions?: (project: ProjectView) => readonly ParsedOptions[];
  /** The fields that a file declares with it, of those that `isWanted` by name. Foreign keys always count. */
  readonly fields?: (
    project: ProjectView,
    file: ts.SourceFile,
    isWanted: (name: string) => boolean,
  ) => readonly Field[];
  /** The model whose IDs a property holds, if it generated the property. It must be cheap if it did not. */
  readonly entityOf?: (property: ts.PropertySignature, name: string) => string | undefined;
  /** Its generic types whose first argument is the type of a column's values. */
  readonly columnTypes?: readonly string[];
  /** Its packages, if they compile TypeScript one file at a time. */
  readonly transpilers?: RegExp;
  /** Its functions that turn text into data of any shape, each as `package#name`. */
  readonly parsers?: readonly string[];
  /** Its packages, if their requests have a `body` that nothing has checked. */
  readonly serverPackages?: RegExp;
  /** The kinds of schema that it makes. */
  readonly schemas?: readonly SchemaKind[];
  /** Its functions that validate the environment that they are given. */
  readonly envValidators?: readonly string[];
  /** Its schemas that the project holds the environment to. It must be cheap if the library is not in use. */
  readonly envSchemas?: (project: ProjectView) => readonly EnvSchema[];
  /** The fields of a file that it types as any string, and that could be given a list of values. */
  readonly textFields?: (project: ProjectView, file: ts.SourceFile) => readonly TextField[];
  /** Whether the members of a type give only the program's own state as text. */
  readonly holdsOwnText?: (type: ts.Type) => boolean;
  /** How it makes a pool of threads or processes. */
  readonly pool?: Pool;
  /** Its exports that start one thread or process, each as `module#name`. */
  readonly spawners?: readonly string[];
  /** Whether a call works only in the function where it stands. */
  readonly isBoundToCaller?: (call: ts.CallExpression) => boolean;
  /** Whether one of its functions wraps a component, and hands it the wrapper's props as they are. */
  readonly keepsProps?: (declaration: ts.Node) => boolean;
  /** Its calls with which a component declares what its parents may pass and receive. */
  readonly componentMacros?: RegExp;
  /** Its component files, and what TypeScript needs in order to check their scripts. */
  readonly componentScripts?: {
    readonly extension: string;
    readonly typingOf: (scripts: Scripts) => ComponentTyping;
  };
  /** The paths of modules whose exports it hands to components, with no import. */
  readonly componentModules?: RegExp;
  /** The declarations in a file that its templates can use. */
  readonly seenByTemplates?: (file: ts.SourceFile) => readonly ts.Node[] | undefined;
  /** Its calls that run one step of a workflow. Each takes the step's ID first. */
  readonly workflowSteps?: ApiTable<WorkflowStep>;
  /** Its calls that wrap what a callback returns in a Result. */
  readonly resultWrappers?: ApiTable<ResultWrapper>;
  /** Its calls that give a record with a Result in it, and the name of that field. */
  readonly resultFields?: ApiTable<string>;
  /** Its functions that wrap their argument in a successful Result, each as `package#name`. */
  readonly successMakers?: readonly string[];
  /** Its functions that read the clock or draw by chance, as `package#name` or `Owner.name`. */
  readonly unrepeatable?: readonly string[];
}

/** Meanings by where a signature is declared: `package#function`, `package#Type` or `package#Type.member`. */
export type ApiTable<Meaning> = Readonly<Record<`${string}#${string}`, Meaning>>;

export interface WorkflowStep {
  /** Whether its `options` take a `key` to cache it under, and whether the ID stands in for that. */
  readonly key: "none" | "optional" | "defaultsToId";
}

export interface ResultWrapper {
  /** The name of the parameter that takes the callback. */
  readonly callback: RegExp;
  /** Whether the callback is the body of a workflow, whose steps take their Results apart. */
  readonly isExecutor?: true;
}

/** `standard` is any other library that follows Standard Schema. */
export type SchemaLibrary = "zod4" | "zod3" | "valibot" | "arktype" | "standard";

export interface SchemaKind {
  readonly name: SchemaLibrary;
  /** The properties that tell its schemas from other values. */
  readonly marks: readonly string[];
  /** The properties that lead from a schema to the type of its data, unless Standard Schema's do. */
  readonly pathTo?: (side: "input" | "output") => readonly string[];
  /** Whether a module is the library, given the text that declares each of its exports. */
  readonly isModule?: (textOf: (name: string) => string | undefined) => boolean;
  /** The type that any of its schemas from `input` to `output` has, given the library's name in a file. */
  readonly typeOf?: (library: string, output: string, input: string) => string;
}

export interface EnvSchema {
  readonly name: string;
  readonly variables: readonly EnvVariable[];
  /** Where it is applied. */
  readonly validations: readonly ts.Node[];
}

/** What a schema makes sure of about one variable. */
export interface EnvVariable {
  readonly name: string;
  readonly isRequired: boolean;
  readonly isNumber: boolean;
  /** Whether it holds one of a list of values. */
  readonly isListed: boolean;
}

export interface Pool {
  readonly module: string;
  /** The exports that make a pool. "" is the default export. */
  readonly makers: RegExp;
  /** The options that set its size. */
  readonly options: readonly string[];
  /** The position of an argument that sets its size, by export. */
  readonly position?: (maker: string) => number;
}

export interface Sender {
  readonly names: readonly string[];
  /** The positions of the arguments that are sent. */
  readonly positions: readonly number[];
  /**
   * For names that unrelated APIs use too, the packages that declare them. Without it the name is
   * enough, which covers a library's forks and wrappers.
   */
  readonly packages?: RegExp;
}

/**
 * How far a tool looks into the types that it meets:
 * - `outline`: through aliases, but an interface or a class is only a name to it;
 * - `data`: into their properties too;
 * - `everything`: into their methods as well.
 */
export type Depth = "outline" | "data" | "everything";

export interface TypesRead {
  /** The tool's name, as a message gives it. */
  readonly tool: string;
  readonly depth: Depth;
  /** Declarations, types, and expressions whose type is read. A function stands for its result. */
  readonly roots: readonly ts.Node[];
}
