import * as t from "@babel/types";
import { check } from "../check";
import * as problems from "../diagnostics/call-problems";
import type { Finding } from "../diagnostics/report";
import type { Derivation } from "../ir/derivation";
import type { NormalDerivation } from "../ir/normal/form";
import type { Origin } from "../ir/origin";
import { normalize } from "../normalize";
import { resolveType, type ResolvedType, type SourceFile, type TypeRequest } from "../resolve";
import { schemasOf } from "../wire/schema";
import { Allowance } from "./allowance";
import type { MacroCall } from "./calls";
import type { DependencyLog } from "./dependencies";
import type { Module } from "./module";
import type { CallOptions } from "./options";
import { originOf } from "./syntax";

const MOST_ARGUMENTS = { converter: { types: 2, values: 1 }, dict: { types: 1, values: 0 } } as const;

/** Generic types whose names would make poor labels: `Partial` says nothing about the type `Partial<User>`. */
const WRAPPERS = new Set([
  ...["As", "Catch", "ExternalTag", "Tag", "Unboxed", "Where"],
  ...["Array", "Map", "Set", "ReadonlyArray", "ReadonlyMap", "ReadonlySet"],
  ...["Omit", "Partial", "Pick", "Readonly", "Record", "Required"],
]);

/** The type arguments and options of one call. */
export interface CallSyntax {
  readonly kind: Derivation["kind"];
  readonly types: readonly t.TSType[];
  readonly options: CallOptions;
  /** Whether the converter has an `onUnknown`, or is a codec of a converter that has one. */
  readonly reportsUnknown: boolean;
  /** Where the call is. It is used only in error messages. */
  readonly origin: Origin;
}

/** Whether code will be generated. Only then are the JSON Schema and the doc comments for it needed. */
type Purpose = "code" | "no code";

export interface Derived {
  readonly derivation: NormalDerivation;
  /** Whether the generated code needs the options at run time, for a codec, a check, `message` or `onUnknown`. */
  readonly needsOptions: boolean;
  /** The budget that is left for the later phases. */
  readonly allowance: Allowance;
}

/**
 * Reads a call, and reports mistakes in its arguments to the module. Returns `undefined` if it has no type argument.
 */
export function readCall(
  { macro, kind, place: { node } }: MacroCall,
  options: CallOptions,
  { file, complain }: Module,
  reportsUnknown: boolean,
): CallSyntax | undefined {
  const most = MOST_ARGUMENTS[kind];
  const types = node.typeParameters?.params ?? [];
  if (types.length === 0) {
    complain(node, problems.noTypeArgument(macro));
    return undefined;
  }
  for (const extra of types.slice(most.types)) complain(extra, problems.extraTypeArgument(macro, most.types));
  for (const extra of node.arguments.slice(most.values)) complain(extra, problems.extraArgument(macro, most.values));
  return { kind, types, options, reportsUnknown, origin: originOf(file, node) };
}

/** Resolves and checks one call, and adds its errors to `findings`. May return `undefined` if the type is too large. */
export function derive(
  call: CallSyntax,
  file: SourceFile,
  findings: Finding[],
  log: DependencyLog,
  purpose: Purpose = "code",
): Derived | undefined {
  const allowance = new Allowance(call.origin, findings);
  return allowance.attempt(() => deriveWithin(allowance, call, file, findings, log, purpose));
}

function deriveWithin(
  allowance: Allowance,
  { kind, types, options: { codecs, checks, keys, literals, ...options }, reportsUnknown, origin }: CallSyntax,
  file: SourceFile,
  findings: Finding[],
  log: DependencyLog,
  purpose: Purpose,
): Derived {
  const settings = { ...options, reportsUnknown };

  function report(diagnostics: readonly Finding[]): void {
    for (const diagnostic of diagnostics) findings.push({ ...diagnostic, call: origin });
  }

  function resolve(request: Omit<TypeRequest, "file">): ResolvedType {
    const resolved = resolveType({ file, takesFiles: options.coerces, ...request });
    log.add(resolved.dependencies);
    report(resolved.diagnostics);
    return resolved;
  }

  const label = labelOf(types[0]);
  const { shape, docs } = resolve({
    node: types[0],
    label,
    codecs,
    checks,
    keys,
    literals,
    wantsDocs: !!options.jsonSchema && purpose === "code",
  });
  const call = { type: shape, label, origin };
  allowance.subject = call;
  const wire =
    kind === "converter" && types[1] ? resolve({ node: types[1], label: "Wire", codecs: [] }).shape : undefined;
  const derivation: Derivation = kind === "dict" ? { kind, ...call } : { kind, ...call, wire, ...settings };
  const normal = normalize(derivation);
  report(check(derivation, normal));
  const needsOptions =
    reportsUnknown || settings.hasMessage || normal.type.shapes.some((shape) => shape.kind === "codec" || shape.checks);
  if (!docs || normal.kind === "dict") return { derivation: normal, needsOptions, allowance };
  return { derivation: { ...normal, schemas: schemasOf(normal, docs) }, needsOptions, allowance };
}

function labelOf(type: t.TSType): string {
  const [opened] =
    t.isTSTypeReference(type) && dotted(type.typeName) === "Open" ? (type.typeParameters?.params ?? []) : [];
  if (opened) return labelOf(opened);
  if (t.isTSTypeReference(type)) return WRAPPERS.has(dotted(type.typeName)) ? "T" : dotted(type.typeName);
  return t.isTSImportType(type) && type.qualifier ? dotted(type.qualifier) : "T";
}

function dotted(name: t.TSEntityName): string {
  return t.isTSQualifiedName(name) ? `${dotted(name.left)}.${name.right.name}` : name.name;
}
