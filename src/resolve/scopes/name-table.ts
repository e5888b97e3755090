import type { SourceFile } from "../files/source-file";
import { currentTrace } from "../files/trace";

/**
 * Maps the names of one block to their bindings. It records each name that is looked up, because a cached result
 * depends only on those names.
 */
export class NameTable<Value> {
  private readonly entries = new Map<string, Value[]>();

  constructor(private readonly file: SourceFile) {}

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  add(entries: readonly (readonly [name: string, value: Value])[]): void {
    for (const [name, value] of entries) this.entries.set(name, [...(this.entries.get(name) ?? []), value]);
  }

  get(name: string): readonly Value[] | undefined {
    currentTrace()?.useOf(this.file).names.add(name);
    return this.entries.get(name);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  keys(): string[] {
    this.file.countWhole();
    return [...this.entries.keys()];
  }
}
