// Compares one thread's share of the types. It counts the differences, and keeps the smallest of each group.
const { inspect } = require("node:util");
const { parentPort, workerData } = require("node:worker_threads");
const { loadBundle } = require("../../__tests__/laws/bundle");
const { trialsOf } = require("../../__tests__/laws/long-run");
const { correctionFor } = require("./corrections");
const { differencesOf } = require("./differences");

const show = (value) => inspect(value, { depth: 12, breakLength: 120, compact: true });

function exampleOf(index, { source, input, before, after }) {
  const lines = source.split("\n").slice(1);
  return [
    `--only ${index}`,
    ...lines,
    `Input:  ${show(input)}`,
    `Before: ${show(before)}`,
    `After:  ${show(after)}`,
  ].join("\n");
}

const compilers = workerData.scripts.map(loadBundle);
const compared = {};
const count = (name) => (compared[name] = (compared[name] ?? 0) + 1);
const groups = {};
for (const trial of trialsOf(workerData)) {
  const smallest = new Map();
  for (const difference of differencesOf(compilers, trial, count)) {
    const { kind } = difference;
    const excuse = workerData.ignore.includes(kind) ? "--ignore" : correctionFor(difference);
    const group = (groups[`${kind} ${excuse}`] ??= { kind, excuse, differences: 0, types: 0, examples: [] });
    group.differences++;
    const example = exampleOf(trial.index, difference);
    if (!smallest.has(group) || example.length < smallest.get(group).length) smallest.set(group, example);
  }
  for (const [group, example] of smallest) {
    group.types++;
    group.examples = [...group.examples, example]
      .sort((one, other) => one.length - other.length)
      .slice(0, Number(workerData.examples));
  }
}
parentPort.postMessage({ compared, groups });
