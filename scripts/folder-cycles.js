// An ESLint rule: no two folders import each other, directly or through others, at any depth.
const fs = require("node:fs");
const path = require("node:path");

const SPECIFIER = /^(?:import|export)\b[^;]*?"(\.[^"]*)";/gm;

function folderOf(importer, specifier) {
  const target = path.resolve(path.dirname(importer), specifier);
  return fs.existsSync(`${target}.ts`) || !fs.existsSync(target) ? path.dirname(target) : target;
}

/** An import joins two children of the deepest folder that holds both ends. That folder's own files count as one. */
function edgeOf(importer, specifier) {
  const [from, to] = [path.dirname(importer), folderOf(importer, specifier)].map((folder) => folder.split(path.sep));
  let depth = 0;
  while (depth < from.length && from[depth] === to[depth]) depth++;
  return [from, to].map((parts) => [...parts.slice(0, depth), parts[depth] ?? "*"].join(path.sep));
}

function graphOf(root) {
  const graph = new Map();
  for (const name of fs.readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".ts"))) {
    const file = path.join(root, name);
    for (const [, specifier] of fs.readFileSync(file, "utf8").matchAll(SPECIFIER)) {
      const [from, to] = edgeOf(file, specifier);
      graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
  }
  return graph;
}

function leadsTo(graph, start, end) {
  const reached = new Set([start]);
  for (const folder of reached) for (const next of graph.get(folder) ?? []) reached.add(next);
  return reached.has(end);
}

function folderCycles(root) {
  let graph;
  const create = (context) => ({
    "ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration"({ source }) {
      if (!source?.value.startsWith(".")) return;
      const [from, to] = edgeOf(context.filename, source.value);
      if (from === to || !leadsTo((graph ??= graphOf(root)), to, from)) return;
      const [importer, imported] = [from, to].map((folder) => path.relative(root, folder));
      context.report({ node: source, message: `${imported} already depends on ${importer}.` });
    },
  });
  return { meta: { type: "problem", schema: [] }, create };
}

module.exports = { folderCycles };
