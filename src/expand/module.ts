import type { Finding } from "../diagnostics/report";
import type { SourceText } from "../ir/origin";
import { openFile, type SourceFile } from "../resolve";
import { Bindings } from "./bindings";
import { findCalls, type Complain, type MacroUses } from "./calls";
import { originOf } from "./syntax";

/** A file that is being expanded, and what is wrong with it so far. */
export interface Module extends MacroUses {
  readonly file: SourceFile;
  readonly bindings: Bindings;
  readonly findings: Finding[];
  readonly complain: Complain;
}

export function readModule({ path, text }: SourceText, specifiers: readonly string[]): Module {
  const file = openFile(path, text);
  const bindings = new Bindings(file.program);
  const findings: Finding[] = [];
  const complain: Complain = (node, problem) => findings.push({ ...problem, origin: originOf(file, node) });
  return { file, bindings, findings, complain, ...findCalls(file.program, bindings, specifiers, complain) };
}
