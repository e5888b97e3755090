// Reads a call's options at compile time as JavaScript would, following `const`s and spreads.
import * as t from "@babel/types";
import * as problems from "../diagnostics/call-problems";
import type { Diagnostic, Problem } from "../diagnostics/diagnostic";
import type { Literal } from "../ir/shape";
import { Constants, type Dependencies, type SourceFile, type Syntax } from "../resolve";
import { originOf, staticKey, unwrapped } from "./syntax";

export interface Value extends Syntax {
  /** Whether the value was reached through a `const`, so that other calls may use it too. */
  readonly isShared?: boolean;
}

export interface Entry {
  readonly key: t.Node;
  readonly value: Value;
}

export class OptionValues {
  readonly diagnostics: Diagnostic[] = [];
  /** Created on first use, because most calls name no `const` and need no scope analysis. */
  private constants?: Constants;
  /** The names and objects that are being read right now. This stops the loop when a `const` refers to itself. */
  private readonly open = new Set<t.Node>();

  constructor(private readonly file: SourceFile) {}

  complain({ node, file }: Syntax, problem: Problem): void {
    this.diagnostics.push({ ...problem, origin: originOf(file, node) });
  }

  dependencies(): Dependencies {
    return this.constants?.dependencies() ?? { files: [], missing: [] };
  }

  /** Returns an object's entries, except those set to `undefined`. A later entry replaces an entry from a spread. */
  entriesOf(value: Value | undefined, what: problems.Listed): Map<string, Entry> {
    if (!value || isUndefined(value.node)) return new Map();
    const entries = this.allEntriesOf(value, what, problems.notAnObjectLiteral(what));
    return new Map([...entries].filter(([, entry]) => !isUndefined(entry.value.node)));
  }

  literalOf(value: Value): Literal | undefined {
    return literalIn(this.follow(value).node);
  }

  private allEntriesOf(value: Value, what: problems.Listed, ifUnknown: Problem): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const count = this.diagnostics.length;
    const object = this.follow(value);
    const { node } = object;
    if (!t.isObjectExpression(node) || this.open.has(node)) {
      if (this.diagnostics.length === count) this.complain(value, ifUnknown);
      return entries;
    }
    this.open.add(node);
    const written = new Set<string>();
    for (const property of node.properties) {
      if (t.isSpreadElement(property)) {
        const spread = this.allEntriesOf({ ...object, node: property.argument }, what, problems.unknownSpread(what));
        for (const [name, entry] of spread) entries.set(name, entry);
        continue;
      }
      const isPlain = t.isObjectProperty(property) || property.kind === "method";
      const name = isPlain ? staticKey(property) : undefined;
      if (name === undefined) this.complain({ ...object, node: property }, problems.notAPlainProperty(what));
      else if (written.has(name)) this.complain({ ...object, node: property.key }, problems.givenTwice(name));
      else {
        written.add(name);
        const node = t.isObjectProperty(property) ? property.value : property;
        entries.set(name, { key: property.key, value: { ...object, node } });
      }
    }
    this.open.delete(node);
    return entries;
  }

  /** Follows a name such as `API` or `API.codecs` through `const`s to its value. Other expressions are unchanged. */
  private follow(value: Value): Value {
    const node = withoutFreeze(value.node);
    const isName = (t.isIdentifier(node) || t.isMemberExpression(node)) && !this.open.has(node);
    const found = isName ? (this.constants ??= new Constants(this.file)).find({ ...value, node }) : undefined;
    if (found && "code" in found) this.diagnostics.push(found);
    if (!found || "code" in found) return { ...value, node };
    this.open.add(node);
    let result: Value | undefined = { ...found.value, isShared: true };
    for (const key of found.keys)
      result = result && this.allEntriesOf(result, "options", problems.notAnObjectLiteral("options")).get(key)?.value;
    result &&= this.follow(result);
    this.open.delete(node);
    return result ?? value;
  }
}

function withoutFreeze(written: t.Node): t.Node {
  const node = unwrapped(written);
  const isFreeze = t.isCallExpression(node) && t.matchesPattern(node.callee, "Object.freeze");
  return isFreeze && node.arguments.length === 1 ? withoutFreeze(node.arguments[0]) : node;
}

function isUndefined(node: t.Node): boolean {
  return t.isIdentifier(unwrapped(node), { name: "undefined" });
}

/** Returns the value of a literal expression. It does not follow names. */
export function literalIn(written: t.Node): Literal | undefined {
  const node = unwrapped(written);
  if (t.isStringLiteral(node) || t.isNumericLiteral(node) || t.isBooleanLiteral(node)) return node.value;
  if (t.isNullLiteral(node)) return null;
  if (t.isTemplateLiteral(node) && node.expressions.length === 0) return node.quasis[0].value.cooked;
  if (t.isUnaryExpression(node, { operator: "-" }) && t.isNumericLiteral(node.argument)) return -node.argument.value;
  return undefined;
}
