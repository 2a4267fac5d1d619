import { cachedPer } from "@typerung/analysis/base";
import { repositoryAround, type RepositoryView, type StoredFile } from "@typerung/analysis/project";
import { digestOf } from "./digest.ts";

/**
 * What rules asked of the files outside their program: their imports, and whether they spell some
 * words. Most edits in another package change neither.
 */
export interface RepositoryQuestion {
  readonly folder: string;
  /** These are the program's own files, and so far fewer than those that were read. */
  readonly unread: readonly string[];
  readonly words: readonly string[];
}

/** A repository that remembers what it was asked. */
export interface WatchedRepository extends RepositoryView {
  readonly asked: () => { question: RepositoryQuestion; answer: string };
}

/** Its own reads of the disk go `unwatched`, since the question stands for them. */
export function watchRepository(
  folder: string,
  unwatched: <Result>(work: () => Result) => Result,
): WatchedRepository {
  const repository = unwatched(() => repositoryAround(folder));
  const read = new Set<string>();
  const words = new Set<string>();
  return {
    paths: repository.paths,
    resolver: repository.resolver,
    read(path) {
      const file = unwatched(() => repository.read(path));
      read.add(path);
      const has = (word: string): boolean => {
        words.add(word);
        return file.words.has(word);
      };
      return { ...file, words: { has } };
    },
    asked() {
      const unread = repository.paths.filter((path) => !read.has(path));
      const question = { folder, unread, words: [...words] };
      return { question, answer: repositoryAnswer(question, repository) };
    },
  };
}

export function repositoryAnswer(
  { folder, unread, words }: RepositoryQuestion,
  { paths, resolver, read }: RepositoryView = repositoryAround(folder),
): string {
  const passedOver = new Set(unread);
  const described = paths.map((path) => {
    if (passedOver.has(path)) return path;
    const file = read(path);
    const spelt = words.filter((word) => file.words.has(word));
    return [path, resolver.packageOf(path), importsDigest(file), ...spelt].join("\0");
  });
  return digestOf(JSON.stringify(described));
}

const importsDigest = cachedPer(({ imports }: StoredFile) => digestOf(JSON.stringify(imports)));
