import type { Dependencies } from "../resolve";

/** Gathers the dependencies of all the calls in a file. */
export class DependencyLog {
  private readonly files = new Set<string>();
  private readonly missing = new Set<string>();

  /** Everything that is added to this log is added to `outer` too. */
  constructor(private readonly outer?: DependencyLog) {}

  add({ files, missing }: Dependencies): void {
    this.outer?.add({ files, missing });
    for (const path of files) this.files.add(path);
    for (const path of missing) this.missing.add(path);
  }

  all(): Dependencies {
    return { files: [...this.files].sort(), missing: [...this.missing].sort() };
  }
}
