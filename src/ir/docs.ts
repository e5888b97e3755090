import type { Origin } from "./origin";

/** What a doc comment says. */
export interface Doc {
  readonly description?: string;
  readonly deprecated?: true;
}

/** Looks up doc comments. Shapes do not store them, so only a call that asks for a schema pays for reading them. */
export interface Docs {
  /** Returns the doc comment of the type that is called `name` and has a member written at one of `origins`. */
  ofType(name: string, origins: readonly Origin[]): Doc | undefined;
  ofField(origin: Origin): Doc | undefined;
}
