// The costly part of the pipeline. It sees the calling file only through an `Order`, so its result can be cached.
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
  /** The name to declare each wanted property under. It is set only if they can be top-level declarations. */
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

/** The code that replaces one call. `ModuleGenerator` describes the three forms. */
export type CallCode =
  | { readonly factory: t.Identifier }
  | { readonly declarations: readonly t.Declaration[] }
  | { readonly properties: readonly (readonly [string, t.Expression])[] };

export interface Code<Part = t.Statement[]> {
  readonly calls: readonly CallCode[];
  /** The generated top-level declarations, in one part for each call. */
  readonly prelude: readonly Part[];
}

/** Generates the code for an order. Returns `undefined` if `findings` has any errors, new or from an earlier phase. */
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
