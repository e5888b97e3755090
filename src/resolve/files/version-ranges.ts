const COMPARISON = /^(<=|>=|[<>=~^])?v?((?:\d+|[*xX])(?:\.(?:\d+|[*xX])){0,2})(?:[-+].*)?$/;

/** Whether a version is in a range, as `typesVersions` and the condition `types@…` write them. */
export function isInRange(version: readonly number[], range: string): boolean {
  return range.split("||").some((alternative) => {
    const comparisons = alternative.replace(/(\S+)\s+-\s+(\S+)/, ">=$1 <=$2").split(/\s+/);
    return comparisons.every((each) => each === "" || satisfies(version, each));
  });
}

function satisfies(version: readonly number[], comparison: string): boolean {
  const [, operator = "=", written] = COMPARISON.exec(comparison) ?? [];
  if (written === undefined) return false;
  // Only the parts that are written count: 5.9.3 satisfies `<=5.9`, and does not satisfy `>5.9`.
  const bound = (/^[\d.]*/.exec(written)?.[0].match(/\d+/g) ?? []).map(Number);
  const order = (length = bound.length): number =>
    bound.slice(0, length).reduce((sign, part, index) => sign || (version[index] ?? 0) - part, 0);
  if (operator === "~" || operator === "^") return order() >= 0 && order(operator === "~" ? 2 : 1) === 0;
  return operator.includes(order() === 0 ? "=" : order() < 0 ? "<" : ">");
}
