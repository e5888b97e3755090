import type * as ts from "typescript";
import type { CheckerError, Program } from "./program";

/** Returns the nodes that cover a range of a file, outermost first. */
export function nodesAround(file: ts.Node, start: number, end: number): ts.Node[] {
  const nodes: ts.Node[] = [];
  const covering = (child: ts.Node): ts.Node | undefined =>
    child.pos <= start && end <= child.end ? child : undefined;
  for (let node = file.forEachChild(covering); node; node = node.forEachChild(covering)) nodes.push(node);
  return nodes;
}

const errors = new WeakMap<Program, Map<string, readonly CheckerError[]>>();

/** Returns the checker's first error inside a node. The type that it infers for such a node is a guess, often `any`. */
export function errorIn(node: ts.Node, program: Program): CheckerError | undefined {
  const { fileName, isDeclarationFile } = node.getSourceFile();
  if (isDeclarationFile) return undefined;
  const known = errors.get(program) ?? new Map<string, readonly CheckerError[]>();
  if (!known.has(fileName)) errors.set(program, known.set(fileName, program.errorsIn(fileName)));
  return known.get(fileName)?.find(({ start }) => node.pos <= start && start < node.end);
}

/** Whether a declaration is in TypeScript's own library. */
export function isBuiltIn(node: ts.Node): boolean {
  return /\/lib\/lib\.(?:[\w.]+\.)?d\.ts$/.test(node.getSourceFile().fileName);
}

/** The words before a member's name, such as `private` and `readonly`, and the `#` that it may start with. */
export function modifiersOf(node: ts.NamedDeclaration): string[] {
  const { text } = node.getSourceFile();
  const { modifiers = [] } = node as { modifiers?: readonly ts.Node[] };
  const words = Array.from(modifiers, (each) => text.slice(each.getStart(), each.end));
  return node.name && text[node.name.getStart()] === "#" ? [...words, "#"] : words;
}

/** The innermost function among `nodes`, with the type that it returns. */
export function resultIn(
  nodes: readonly ts.Node[],
  { checker }: Program,
): { node: ts.Node; type: ts.Type } | undefined {
  const node = nodes.findLast((each) => (each as ts.FunctionDeclaration).parameters);
  const signature = node && checker.getSignatureFromDeclaration(node as ts.SignatureDeclaration);
  return node && signature && { node, type: checker.getReturnTypeOfSignature(signature) };
}
