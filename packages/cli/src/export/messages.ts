/** Which value to export, as the user gave it. */
export interface ExportSource {
  readonly module: string;
  readonly name: string;
  readonly project: string | undefined;
}

/** What the process that loads the module sends back. */
export type Answer = { readonly json: string } | { readonly problem: string };
