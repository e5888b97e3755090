// Turns a trace into data that can be stored, and tells whether a new run of the resolver would learn the same.
import type { SourceText } from "../ir/origin";
import { hash } from "../system";
import { peek } from "./files/disk";
import { searchedProjects } from "./files/project-files";
import { Reader } from "./files/reader";
import { searchAgain } from "./files/search";
import { parseFile, type SourceFile } from "./files/source-file";
import { askAgain, Trace, withTrace, type Use } from "./files/trace";
import { installedTypeScript } from "./files/typescript";
import { excerptOf, type Range } from "./scopes/excerpt";

/** The files that the resolver is given, each with the places where it starts. The file being compiled is first. */
export type Starts = ReadonlyMap<SourceFile, readonly Range[]>;

/** The part of a file that a result depends on. `names` is absent if the file was only searched, and not parsed. */
interface Part {
  readonly names?: readonly string[];
  readonly patterns: readonly string[];
  readonly isWhole: boolean;
  readonly digest: string;
}

/** All that one run of the resolver depended on. */
export interface Inputs {
  /** One for each file of the `Starts`. */
  readonly given: readonly Part[];
  /** The project's own files. If `textDigest` still matches, `part` need not be computed again. */
  readonly files: readonly { readonly path: string; readonly textDigest: string; readonly part: Part }[];
  readonly answers: readonly (readonly [question: string, digest: string])[];
}

export interface Traced<T> {
  readonly result: T;
  /** False where the inputs do not cover all that was read, so that the result must not be kept. */
  readonly isComplete: boolean;
  readonly projects: readonly string[];
  readonly inputs: () => Inputs;
}

export function traceInputs<T>(starts: Starts, work: () => T): Traced<T> {
  const trace = new Trace();
  const [root] = starts.keys();
  const result = withTrace(trace, () => {
    // Few types depend on the installed TypeScript, but recording it makes an upgrade invalidate every cache entry.
    installedTypeScript(new Reader(root));
    return work();
  });
  const projects = searchedProjects([...trace.answers.keys()]);
  return { result, isComplete: trace.isComplete, projects, inputs: () => inputsOf(trace, starts) };
}

export function stillHold({ given, files, answers }: Inputs, starts: Starts): boolean {
  return (
    [...starts].every(([file, places], index) => given[index].digest === digestOfPart(file, given[index], places)) &&
    files.every(({ path, textDigest, part }) => {
      const text = peek(path);
      return digestOf(path, text) === textDigest || hasPart({ path, text }, part);
    }) &&
    answers.every(([question, digest]) => digestOf(question, askAgain(question)) === digest)
  );
}

/** Returns a hash that is equal for two runs whose inputs were the same. */
export function summaryOf({ given, files, answers }: Inputs): string {
  const parts = files.map(({ path, part }) => [path, part.digest]);
  return hash(JSON.stringify([given.map(({ digest }) => digest), parts, answers]));
}

function inputsOf(trace: Trace, starts: Starts): Inputs {
  function partOf(source: SourceText, use: Use, isParsed: boolean, places: readonly Range[] = []): Part {
    const asked = { names: isParsed ? [...use.names] : undefined, patterns: [...use.patterns], isWhole: use.isWhole };
    return { ...asked, digest: digestOfPart(source, asked, places) };
  }
  return {
    given: Array.from(starts, ([file, places]) => partOf(file, trace.useOf(file), true, places)),
    files: Array.from(trace.texts, ([source, how]) => ({
      path: source.path,
      textDigest: digestOf(source.path, source.text),
      part: partOf(source, trace.useOf(source), how === "parsed"),
    })),
    answers: Array.from(trace.answers, ([question, answer]) => [question, digestOf(question, answer)]),
  };
}

function hasPart(source: SourceText, part: Part): boolean {
  try {
    return (
      !part.isWhole && digestOfPart(part.names ? parseFile(source.path, source.text) : source, part) === part.digest
    );
  } catch {
    // It no longer parses.
    return false;
  }
}

/** Hashes the part of a file that was read. If `asked.names` is set, `source` must be a parsed `SourceFile`. */
function digestOfPart(source: SourceText, asked: Omit<Part, "digest">, places: readonly Range[] = []): string {
  const { names, patterns, isWhole } = asked;
  const seen = isWhole
    ? [digestOf(source.path, source.text), places.map(({ start, end }) => [start, end])]
    : [patterns.map((each) => searchAgain(source.text, each)), names && excerptOf(source as SourceFile, names, places)];
  return hash(JSON.stringify(seen));
}

const digests = new Map<string, { text: string; digest: string }>();

/** Returns a short text as it is, and the hash of a long one. The hash is cached until the text for `key` changes. */
function digestOf(key: string, text: string): string {
  if (text.length < 24) return text;
  let known = digests.get(key);
  if (known?.text !== text) digests.set(key, (known = { text, digest: hash(text) }));
  return known.digest;
}
