// Joins what the threads found into one text.
const { sumOf } = require("../../__tests__/laws/long-run");

function joined(results) {
  const groups = new Map();
  for (const [name, group] of results.flatMap(({ groups }) => Object.entries(groups))) {
    const { differences = 0, types = 0, examples = [] } = groups.get(name) ?? {};
    groups.set(name, {
      ...group,
      differences: differences + group.differences,
      types: types + group.types,
      examples: [...examples, ...group.examples].sort((one, other) => one.length - other.length),
    });
  }
  return [...groups.keys()].sort().map((name) => groups.get(name));
}

function titleOf({ kind, excuse, differences, types }) {
  return `${kind}: ${differences} in ${types} types, ${excuse ? `allowed by ${excuse}` : "NOT EXPLAINED"}`;
}

function report(results, mostExamples) {
  const groups = joined(results);
  const unexplained = groups.filter(({ excuse }) => !excuse);
  const examples = [
    ...groups.filter(({ excuse }) => excuse).map((group) => [group, Math.min(1, mostExamples)]),
    ...unexplained.map((group) => [group, mostExamples]),
  ].flatMap(([group, most]) => group.examples.slice(0, most).map((example) => `# ${titleOf(group)}\n${example}\n`));
  const compared = Object.entries(sumOf(results.map(({ compared }) => compared)));
  const lines = [
    ...examples,
    "Compared",
    ...compared.map(([name, count]) => `  ${name}: ${count}`),
    groups.length > 0 ? "Differences" : "There is no difference.",
    ...groups.map((group) => `  ${titleOf(group)}`),
  ];
  return { text: lines.join("\n"), isExplained: unexplained.length === 0 };
}

module.exports = { report };
