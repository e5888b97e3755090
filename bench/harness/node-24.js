import runtimes from "../../__tests__/toolchains/support/runtimes.js";

/** The Node 24 of the toolchain tests, installed if need be. Without it the other sections still run. */
export function findNode24() {
  try {
    runtimes.installNode24();
    return runtimes.NODE_24;
  } catch {
    console.error("Nothing is measured on Node 24: set NODE_24 to its path, or install micromamba.");
    process.exitCode = 1;
    return undefined;
  }
}
