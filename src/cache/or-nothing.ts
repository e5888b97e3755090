/** Returns `undefined` if `work` throws. The cache only saves time, so an error in it must never fail a build. */
export function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
