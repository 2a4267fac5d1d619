import { excessOfSize, isComponentFile, parseWithinLimits } from "@typerung/analysis/project";
import type ts from "typescript";
import { parseComponent } from "./component-view.ts";
import { standInFor } from "./stand-ins.ts";
import type { Project } from "./tsconfig.ts";

/** Enough to go back and forth between a state and a trial of it. */
const VERSIONS_KEPT = 3;

/** A tree takes over ten times the memory of its text. Up to this much text, all are worth keeping. */
const ROOM_IN_CHARACTERS = 20_000_000;

/** How a program wants a file parsed. */
export interface Reading {
  readonly project: Project;
  readonly language: ts.ScriptTarget | ts.CreateSourceFileOptions;
  /** Stands for the options that change how a file is parsed or bound. */
  readonly settings: string;
}

interface Version {
  /** A file that is too large is never read. */
  readonly text: string | undefined;
  readonly file: ts.SourceFile;
}

interface Entry {
  /** The one that was last used comes first. */
  versions: readonly Version[];
  /** The tsconfigs whose programs read it. */
  readonly readers: Set<string>;
}

/** Parses each text once for all projects, and keeps it until the last of them is released. */
export class ParsedFiles {
  readonly #entries = new Map<string, Entry>();
  readonly #excesses = new Map<string, string | undefined>();

  get(path: string, text: string | undefined, reading: Reading): ts.SourceFile {
    const { project, language, settings } = reading;
    // No option changes how a dependency's declarations parse, and they are most of each program.
    const isShared = /\/node_modules\/.*\.d\.[cm]?ts$/.test(path);
    const format = typeof language === "object" ? language.impliedNodeFormat : "";
    const key = `${path}\n${isShared ? "" : settings}\n${format}`;
    const entry = this.#entries.get(key) ?? { versions: [], readers: new Set() };
    const version = entry.versions.find((each) => each.text === text) ?? {
      text,
      file: this.#parse(path, text, language),
    };
    const others = entry.versions.filter((each) => each !== version);
    entry.versions = [version, ...others].slice(0, VERSIONS_KEPT);
    entry.readers.add(project.configPath);
    this.#entries.set(key, entry);
    return version.file;
  }

  release({ configPath }: Project): void {
    for (const [key, { readers }] of this.#entries) {
      if (readers.delete(configPath) && readers.size === 0) this.#entries.delete(key);
    }
  }

  /** Whether the trees take so much memory that it pays to parse some again later. */
  get isCrowded(): boolean {
    let size = 0;
    for (const { versions } of this.#entries.values()) {
      for (const { text = "" } of versions) size += text.length;
    }
    return size > ROOM_IN_CHARACTERS;
  }

  /** Drops the trees that only this project reads. It still counts as their reader. */
  setAside({ configPath }: Project): void {
    for (const entry of this.#entries.values()) {
      if (entry.readers.size === 1 && entry.readers.has(configPath)) entry.versions = [];
    }
  }

  /** Why a file on disk is too large to be read, if it is. */
  excessOf(path: string): string | undefined {
    if (!this.#excesses.has(path)) this.#excesses.set(path, excessOfSize(path));
    return this.#excesses.get(path);
  }

  #parse(path: string, text: string | undefined, language: Reading["language"]): ts.SourceFile {
    const parse = isComponentFile({ fileName: path }) ? parseComponent : parseWithinLimits;
    const file = text === undefined ? (this.excessOf(path) ?? "") : parse(path, text, language);
    return typeof file === "string" ? standInFor(path, file, language) : file;
  }
}
