// The costly part of the pipeline. It sees the calling file only through its order, which is what lets it be cached.
import type * as t from "@babel/types";
import type { Finding } from "../diagnostics/report";
import { createGenerator } from "../generate";
import type { ModuleScope } from "../generate/module-generator";
import type { SourceFile } from "../resolve";
import { shareBetween, shareWithin } from "../share";
import type { DependencyLog } from "./dependencies";
import { derive, type CallSyntax } from "./derive";

export interface CallOrder extends CallSyntax {
  readonly wanted: readonly string[];
  /** Where the wanted properties can be top-level declarations: each with the name that it is to have. */
  readonly names?: readonly (readonly [property: string, name: string])[];
  /** Whether the call must stay a call, even where its options hold nothing for run time. */
  readonly staysCall: boolean;
}

/** The code that one module asks for. */
export interface Order {
  readonly file: SourceFile;
  readonly calls: readonly CallOrder[];
  readonly scope: ModuleScope;
  readonly mayRunEarly: boolean;
}

/** What takes the place of one call. `ModuleGenerator` describes the three. */
export type CallCode =
  | { readonly factory: t.Identifier }
  | { readonly declarations: readonly t.Declaration[] }
  | { readonly properties: readonly (readonly [string, t.Expression])[] };

export interface Code<Part = t.Statement[]> {
  readonly calls: readonly CallCode[];
  /** A part for each call. */
  readonly prelude: readonly Part[];
}

/** Gives nothing where there are findings, be they new or from before. */
export function writeCode(order: Order, findings: Finding[], log: DependencyLog): Code | undefined {
  const derived = order.calls.flatMap((call) => derive(call, order.file, findings, log) ?? []);
  if (findings.length > 0) return undefined;
  const own = derived.flatMap(({ derivation, allowance }) => allowance.attempt(() => shareWithin(derivation)) ?? []);
  if (findings.length > 0) return undefined;

  const shared = shareBetween(own);
  const generator = createGenerator(order.scope, shared, order.mayRunEarly);
  const codeFor = ({ wanted, names, staysCall }: CallOrder, index: number): CallCode => {
    if (staysCall || derived[index].needsOptions) return { factory: generator.factory(shared[index], wanted) };
    if (names) return { declarations: generator.declarations(shared[index], new Map(names)) };
    return { properties: [...generator.properties(shared[index], wanted)] };
  };
  const calls = order.calls.flatMap(
    (call, index) => derived[index].allowance.attempt(() => codeFor(call, index)) ?? [],
  );
  return findings.length > 0 ? undefined : { calls, prelude: generator.prelude() };
}
