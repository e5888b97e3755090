/** The cache only saves time, so nothing that goes wrong in it may fail a build. */
export function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
