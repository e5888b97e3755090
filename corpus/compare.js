const { hash } = require("node:crypto");
const { REFUSED } = require("./outlines");

/** How many objects and arrays deep two outlines are compared. */
const DEPTH = 6;

function digest(outline, depth) {
  outline.digests ??= [];
  if (outline.digests[depth] === undefined) {
    if (outline.members) {
      const distinct = [...new Set(outline.members.map((each) => digest(each, depth)))].sort();
      outline.digests[depth] = distinct.length === 1 ? distinct[0] : hash("sha1", distinct.join("|"), "base64");
    } else {
      const parts = depth === 0 ? [] : outline.parts().map(([name, part]) => `${name}:${digest(part, depth - 1)}`);
      outline.digests[depth] =
        parts.length === 0 ? outline.label : hash("sha1", outline.label + parts.sort(), "base64");
    }
  }
  return outline.digests[depth];
}

/** Where our outline first differs from tsc's, in words. Nothing where they agree. */
function difference(ours, theirs, depth = DEPTH, way = "T") {
  if (digest(ours, depth) === digest(theirs, depth)) return undefined;
  const [own, other] = [unmatched(ours, theirs, depth), unmatched(theirs, ours, depth)];
  if (own.length > 0 && own[0].label === other[0]?.label) {
    const twin = other.find((each) => digest(each, 1) === digest(own[0], 1)) ?? other[0];
    const parts = new Map(twin.parts());
    for (const [name, part] of own[0].parts()) {
      const found = parts.has(name)
        ? difference(part, parts.get(name), depth - 1, `${way}.${name}`)
        : `${way}: tsc has no ${name}`;
      if (found) return found;
      parts.delete(name);
    }
    return `${way}: tsc also has ${[...parts.keys()]}`;
  }
  const list = (outlines) =>
    outlines
      .slice(0, 5)
      .map(({ label }) => label)
      .join(" | ") || "nothing";
  return `${way}: ${list(own)} where tsc has ${list(other)}`;
}

function unmatched(outline, other, depth) {
  const matches = new Set((other.members ?? [other]).map((each) => digest(each, depth)));
  return (outline.members ?? [outline]).filter((each) => !matches.has(digest(each, depth)));
}

/** Whether a function, a class, a symbol or a built-in such as a stream stands anywhere in it. */
function holdsNonData(root) {
  const seen = new Set([root]);
  for (const outline of seen) {
    if (outline.label === REFUSED) return true;
    for (const part of outline.members ?? outline.parts().map(([, each]) => each)) seen.add(part);
  }
  return false;
}

module.exports = { difference, holdsNonData };
