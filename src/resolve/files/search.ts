import type { SourceText } from "../../ir/origin";
import { isInstalled, peek } from "./disk";
import type { SourceFile } from "./source-file";
import { currentTrace, withTrace } from "./trace";

/** A text that is searched without being parsed. A cached result then depends only on the matches. */
export class Searched {
  private constructor(
    private readonly source: SourceText,
    private readonly text: string,
  ) {}

  static of(file: SourceFile): Searched {
    return new Searched(file, file.untraced.text);
  }

  /**
   * Opens a file for searching. For a package, which is rarely edited, the whole text is traced, as that is quicker.
   */
  static at(path: string): Searched {
    const text = isInstalled(path) ? peek(path) : withTrace(undefined, () => peek(path));
    const source = { path, text };
    if (!isInstalled(path)) currentTrace()?.texts.set(source, "searched");
    return new Searched(source, text);
  }

  matches(pattern: RegExp): string[][] {
    currentTrace()?.useOf(this.source).patterns.add(String(pattern));
    return matchesIn(this.text, pattern);
  }

  has(pattern: RegExp): boolean {
    return this.matches(pattern).length > 0;
  }
}

/** Repeats a search from a trace. It returns what `Searched.matches` would return for the recorded pattern. */
export function searchAgain(text: string, pattern: string): string[][] {
  const end = pattern.lastIndexOf("/");
  return matchesIn(text, new RegExp(pattern.slice(1, end), pattern.slice(end + 1)));
}

/** Each match with its groups. A pattern without the flag `g` gives only the first. */
function matchesIn(text: string, pattern: RegExp): string[][] {
  const matches = pattern.global ? [...text.matchAll(pattern)] : [pattern.exec(text)];
  return matches.flatMap((match) => (match ? [[...match]] : []));
}
