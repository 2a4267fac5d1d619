// Its package on DefinitelyTyped brings the types of half of npm, for this one function.
declare module "@npmcli/map-workspaces" {
  interface Entry {
    readonly name?: string;
    readonly workspaces?: readonly string[];
  }

  const mapWorkspaces: {
    /** The folders, by name, that the `workspaces` of the entry `""` picks from the other entries. */
    virtual(options: {
      cwd: string;
      lockfile: { packages: Readonly<Record<string, Entry>> };
    }): Map<string, string>;
  };
  export default mapWorkspaces;
}
