// An excerpt is the part of a file that the resolver can have seen. The resolver reaches a file's syntax only from its
// starting places and through the name tables of scopes. So two texts with the same excerpt give the same result,
// whatever else they contain and wherever the declarations are in the file.
import type * as t from "@babel/types";
import type { SourceFile } from "../files/source-file";
import { fileScope, isModule, scopeAt } from "./bind";
import type { Binding, Scope } from "./scope";
import { writtenMode } from "./written-mode";

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Describes, as plain data, everything in a file that can be reached from `places` by looking up `names`. */
export function excerptOf(file: SourceFile, names: readonly string[], places: readonly Range[]): unknown {
  const ranges: Range[] = [];
  /** Adds a node's range to `ranges`, and returns the index, which represents the node's text in the excerpt. */
  const keep = ({ start, end }: Pick<t.Node, "start" | "end">): number =>
    ranges.push({ start: start ?? 0, end: end ?? 0 }) - 1;
  const specifier = (source: t.StringLiteral): unknown => [source.value, writtenMode(source, file)];

  function describeBinding(binding: Binding): unknown {
    const { kind, node } = binding;
    switch (binding.kind) {
      case "declaration":
        return [kind, node.type, keep(node), binding.within && keep(binding.within)];
      case "import":
        return [kind, keep(node), binding.imported, specifier(binding.source)];
      case "alias":
        return [kind, keep(node), binding.target];
    }
  }

  function describeScope({ node, ambient, locals, exports, stars, outward }: Scope): unknown {
    const found = [locals, exports].map((table) => names.map((name) => table.get(name)?.map(describeBinding) ?? 0));
    const id = node.type === "TSModuleDeclaration" && [node.kind, keep(node.id)];
    return [node.type, id, ambient, exports.isEmpty, found, stars.map(specifier), outward.map(keep)];
  }

  const scopes = new Set([fileScope(file)]);
  const reached = places.map((place) => {
    const around = scopesAround(scopeAt(file, place.start));
    for (const scope of around) scopes.add(scope);
    return [keep(place), around.map((scope) => [...scopes].indexOf(scope))];
  });
  const described = [...scopes].map(describeScope);
  return [isModule(file), reached, described, cutOut(file.untraced.text, ranges)];
}

function scopesAround(scope: Scope | undefined): Scope[] {
  return scope ? [scope, ...scopesAround(scope.parent)] : [];
}

/** Returns the text that the ranges cover, and the position of each range in it. That preserves order and nesting. */
function cutOut(text: string, ranges: readonly Range[]): unknown {
  let kept = "";
  let reached = 0;
  const moved = new Map<Range, number[]>();
  for (const range of ranges.toSorted((one, other) => one.start - other.start)) {
    const start = kept.length - Math.max(0, reached - range.start);
    moved.set(range, [start, start + range.end - range.start]);
    kept += text.slice(Math.max(reached, range.start), range.end);
    reached = Math.max(reached, range.end);
  }
  return [kept, ranges.map((range) => moved.get(range))];
}
