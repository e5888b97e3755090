import { bundlers } from "./bundlers";
import { configEnvironment } from "./vite-optimizer";
import { forVitest } from "./vitest";

/** The Vite and Vitest plugin that expands the calls of `derive-converter/macro`. */
export default function derive(): { name: string } {
  const { configureVitest, ...hooks } = forVitest();
  return Object.assign(bundlers.vite(hooks), { configEnvironment, configureVitest });
}
