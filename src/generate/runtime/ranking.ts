/** The result of the attempt with the highest score that has one. Of equal scores, the first is tried first. */
export function bestFit(scores: number[], attempts: readonly (() => unknown)[]): unknown {
  for (let left = scores.length; left > 0; left--) {
    const best = scores.indexOf(Math.max(...scores));
    const result = attempts[best]();
    if (result !== undefined) return result;
    scores[best] = -1;
  }
}
