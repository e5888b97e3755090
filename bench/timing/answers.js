import { inspect, isDeepStrictEqual } from "node:util";
import { withDates } from "./from-json.js";

export function checkAnswers(job, answers, expected) {
  const isRight =
    { explain: explains, readJson: equalsWithBigints, invoice: equalsWithDates, bytes: decodes }[job] ?? equals;
  const wrong = answers.findIndex((answer, index) => !isRight(answer, expected[index]));
  if (wrong !== -1) throw new Error(`Expected ${brief(expected[wrong])}, got ${brief(answers[wrong])}.`);
}

export function checkProbes(job, run, probes) {
  for (const { input, answer = input, isRefused } of probes) {
    if (!isRefused) checkAnswers(job, [run(input)], [answer]);
    else if (answersAtAll(run, input)) throw new Error(`Expected no answer to ${brief(input)}.`);
  }
}

function equals(answer, expected) {
  return answer === expected || isDeepStrictEqual(answer, expected);
}

function equalsWithBigints(answer, expected) {
  return (
    JSON.stringify(answer, (_, part) => (typeof part === "bigint" ? `${part}n` : part)) === JSON.stringify(expected)
  );
}

function equalsWithDates(answer, expected) {
  return equals(answer, withDates(expected));
}

function decodes(bytes, text) {
  return bytes instanceof Uint8Array && Buffer.from(text, "base64").equals(bytes);
}

/** Each peer writes a path in its own way, so only the keys are compared. */
function explains(issue, path) {
  const keys = [issue?.path].flat().join().match(/\w+/g);
  return keys?.join() === path.join() && issue.message.length > 0;
}

function answersAtAll(run, input) {
  try {
    return run(input) !== undefined;
  } catch {
    return false;
  }
}

function brief(value) {
  return inspect(value, { depth: 1, breakLength: Infinity }).slice(0, 400);
}
