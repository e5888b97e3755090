import { bundlers } from "./bundlers";

/** The Rollup plugin that expands the calls of `derive-converter/macro`. */
export default function derive(): { name: string } {
  return bundlers.rollup();
}
