import type { Origin } from "./origin";

/** What a doc comment says. */
export interface Doc {
  readonly description?: string;
  readonly deprecated?: true;
}

/** Shapes do not hold their comments, so only a call that asks for a schema pays for them. */
export interface Docs {
  /** Of the declaration that has this name, and a member that was written at one of `origins`. */
  ofType(name: string, origins: readonly Origin[]): Doc | undefined;
  ofField(origin: Origin): Doc | undefined;
}
