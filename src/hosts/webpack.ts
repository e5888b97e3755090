import { bundlers } from "./bundlers";

/** The webpack plugin that expands the calls of `derive-converter/macro`. */
export default function derive(): { apply(compiler: object): void } {
  return bundlers.webpack();
}
