import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { Sandbox } from "@typerung/contract/sandbox";
import { createMessageConnection, type MessageConnection } from "vscode-jsonrpc/node";
import type { CodeAction, Diagnostic, WorkspaceEdit } from "vscode-languageserver-types";
import { TextDocument } from "vscode-languageserver-textdocument";

const SERVER = createRequire(import.meta.url).resolve(
  "vscode-langservers-extracted/bin/vscode-eslint-language-server",
);

/** What VS Code's ESLint extension sends with `source.fixAll.eslint` on, and otherwise as installed. */
const SETTINGS = {
  validate: "on",
  run: "onType",
  nodePath: null,
  experimental: {},
  format: false,
  quiet: false,
  onIgnoredFiles: "off",
  rulesCustomizations: [],
  problems: { shortenToSingleLine: false },
  workingDirectory: { mode: "location" },
  codeActionOnSave: { enable: true, mode: "all" },
  codeAction: {
    disableRuleComment: { enable: true, location: "separateLine", commentStyle: "line" },
    showDocumentation: { enable: true },
  },
};

/** How to start a linter's language server, and what its extension tells and asks it. */
export interface Server {
  readonly args: readonly string[];
  readonly settings: object;
  readonly capabilities?: object;
  readonly fixAll: string;
}

const ESLINT: Server = {
  args: [SERVER, "--stdio"],
  settings: SETTINGS,
  fixAll: "source.fixAll.eslint",
};

/** The server in the project's own oxlint. It answers for problems only if the editor can ask. */
export const OXLINT: Server = {
  args: ["node_modules/oxlint/bin/oxlint", "--lsp"],
  settings: {},
  capabilities: { textDocument: { diagnostic: {} } },
  fixAll: "source.fixAll.oxc",
};

/** The editor's side of a session with a linter's language server, by default VS Code's for ESLint. */
export class Editor {
  readonly #box: Sandbox;
  readonly #server: ChildProcessWithoutNullStreams;
  readonly #fixAll: string;
  readonly #connection: MessageConnection;
  readonly #tabs = new Map<string, TextDocument>();
  #onPage: (url: string) => void = () => undefined;
  #versions = 0;

  private constructor(box: Sandbox, { args, fixAll }: Server) {
    this.#box = box;
    this.#fixAll = fixAll;
    // With CI=true, typescript-eslint takes the process for a single run.
    const env = { ...process.env, CI: undefined };
    this.#server = spawn(process.execPath, args, { cwd: box.root, env });
    this.#server.stderr.pipe(process.stderr);
    this.#connection = createMessageConnection(this.#server.stdout, this.#server.stdin);
  }

  static async start(box: Sandbox, server: Server = ESLINT): Promise<Editor> {
    const editor = new Editor(box, server);
    const connection = editor.#connection;
    const workspaceFolder = { uri: pathToFileURL(box.root).href, name: "project" };
    connection.onRequest("workspace/configuration", () => [
      { ...server.settings, workspaceFolder },
    ]);
    connection.onRequest("workspace/applyEdit", ({ edit }: { edit: WorkspaceEdit }) => {
      editor.#apply(edit);
      return { applied: true };
    });
    connection.onRequest("eslint/openDoc", ({ url }: { url: string }) => editor.#onPage(url));
    connection.onRequest(() => null);
    connection.listen();
    await connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: workspaceFolder.uri,
      workspaceFolders: [workspaceFolder],
      // Without these, oxlint finds no problem in any file until it has asked for its settings.
      initializationOptions: [{ workspaceUri: workspaceFolder.uri, options: server.settings }],
      capabilities: {
        workspace: {
          configuration: true,
          workspaceFolders: true,
          applyEdit: true,
          diagnostics: { refreshSupport: true },
        },
        ...server.capabilities,
      },
    });
    await connection.sendNotification("initialized", {});
    return editor;
  }

  /** Opens a tab, and gives its problems. */
  async open(name: string): Promise<Diagnostic[]> {
    const { uri, languageId, version } = this.#setText(this.#uri(name), this.#box.read(name));
    await this.#connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId, version, text: this.text(name) },
    });
    return this.problems(name);
  }

  /** Replaces a tab's text without saving it, and gives its problems. */
  type(name: string, text: string): Promise<Diagnostic[]> {
    this.#change(this.#uri(name), text);
    return this.problems(name);
  }

  /** Closes a tab, and drops its unsaved text. */
  async close(name: string): Promise<void> {
    const uri = this.#uri(name);
    this.#tabs.delete(uri);
    await this.#connection.sendNotification("textDocument/didClose", { textDocument: { uri } });
  }

  text(name: string): string {
    return this.#tab(this.#uri(name)).getText();
  }

  async problems(name: string): Promise<Diagnostic[]> {
    const { items } = await this.#connection.sendRequest<{ items: Diagnostic[] }>(
      "textDocument/diagnostic",
      { textDocument: { uri: this.#uri(name) } },
    );
    return items;
  }

  /** Saves a tab as `editor.codeActionsOnSave` does, and gives the text that was written. */
  async save(name: string): Promise<string> {
    const start = { line: 0, character: 0 };
    const end = this.#tab(this.#uri(name)).positionAt(this.text(name).length);
    const actions = await this.#actions(name, {
      range: { start, end },
      context: { diagnostics: [], only: [this.#fixAll] },
    });
    for (const { edit = {} } of actions) this.#apply(edit);
    this.#box.write({ [name]: this.text(name) });
    return this.text(name);
  }

  /** Runs the server's command to fix a tab, as Neovim does, and gives the new text. */
  async fixAll(name: string): Promise<string> {
    const { uri, version } = this.#tab(this.#uri(name));
    const command = { title: "", command: "eslint.applyAllFixes", arguments: [{ uri, version }] };
    await this.choose({ title: "", command });
    return this.text(name);
  }

  /** The entries of a problem's quick-fix menu. */
  quickFixes(name: string, problem: Diagnostic): Promise<CodeAction[]> {
    return this.#actions(name, { range: problem.range, context: { diagnostics: [problem] } });
  }

  /** The text that an entry of the menu would leave, if it carries its edit as oxlint's do. */
  preview(name: string, { edit }: CodeAction): string {
    const uri = this.#uri(name);
    return TextDocument.applyEdits(this.#tab(uri), Object.values(edit?.changes ?? {}).flat());
  }

  async choose({ command }: CodeAction): Promise<void> {
    await this.#connection.sendRequest("workspace/executeCommand", command);
  }

  /** Chooses "Show documentation", and gives the address that the editor is told to open. */
  async showDocumentation(name: string, problem: Diagnostic): Promise<string> {
    const actions = await this.quickFixes(name, problem);
    const action = actions.find(({ title }) => title.startsWith("Show documentation"));
    if (!action) throw new Error(`${problem.code} has no documentation.`);
    const page = new Promise<string>((resolve) => (this.#onPage = resolve));
    await this.choose(action);
    return page;
  }

  async quit(): Promise<void> {
    this.#connection.dispose();
    if (this.#server.kill()) await once(this.#server, "exit");
  }

  async #actions(name: string, request: object): Promise<CodeAction[]> {
    const textDocument = { uri: this.#uri(name) };
    const actions = await this.#connection.sendRequest<CodeAction[] | null>(
      "textDocument/codeAction",
      { textDocument, ...request },
    );
    return actions ?? [];
  }

  #apply({ changes = {}, documentChanges = [] }: WorkspaceEdit): void {
    const versioned = documentChanges.flatMap((change) =>
      "edits" in change ? [[change.textDocument.uri, change.edits] as const] : [],
    );
    for (const [uri, edits] of [...Object.entries(changes), ...versioned]) {
      const plain = edits.filter((edit) => "newText" in edit);
      this.#change(uri, TextDocument.applyEdits(this.#tab(uri), plain));
    }
  }

  #change(uri: string, text: string): void {
    const { version } = this.#setText(uri, text);
    void this.#connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version },
      contentChanges: [{ text }],
    });
  }

  #setText(uri: string, text: string): TextDocument {
    const document = TextDocument.create(uri, "typescript", ++this.#versions, text);
    this.#tabs.set(uri, document);
    return document;
  }

  #tab(uri: string): TextDocument {
    const document = this.#tabs.get(uri);
    if (!document) throw new Error(`${uri} is not open.`);
    return document;
  }

  #uri(name: string): string {
    return pathToFileURL(this.#box.path(name)).href;
  }
}
