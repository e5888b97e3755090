import { bundlers } from "./bundlers";

/** The esbuild plugin that expands the calls of `derive-converter/macro`. */
export default function derive(): { name: string; setup(build: object): void | Promise<void> } {
  return bundlers.esbuild();
}
