import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import { MACRO_SPECIFIER } from "../expand/specifier";
import { RUN_VARIABLE } from "./turbopack";
import { TYPESCRIPT_PATH } from "./typescript-path";

const GLOB = "*.{ts,tsx,mts,cts}";

/** The parts of Next's configuration that are read here. */
interface NextConfig {
  readonly outputFileTracingRoot?: string;
  readonly turbopack?: { readonly root?: string; readonly rules?: Readonly<Record<string, unknown>> };
  readonly webpack?: ((config: WebpackConfig, context: unknown) => unknown) | null;
}

interface WebpackConfig {
  readonly module: { readonly rules: unknown[] };
}

/**
 * Makes Next.js expand the calls of `derive-converter/macro`. Pass it your configuration, which may be an object, a
 * function or a promise.
 */
export default function derive<Config extends object = object>(config?: Config): Config {
  process.env[RUN_VARIABLE] ??= randomUUID();
  return wrap(config ?? {}) as Config;
}

function wrap(config: object): object {
  if (typeof config === "function") return async (...given: unknown[]) => extend((await config(...given)) ?? {});
  return config instanceof Promise ? config.then(wrap) : extend(config);
}

function extend(config: NextConfig): NextConfig {
  const loader = require.resolve("./next-loader");
  const root = config.outputFileTracingRoot || config.turbopack?.root;
  const rule = {
    condition: { content: new RegExp(MACRO_SPECIFIER) },
    loaders: [{ loader, options: { turbopack: true, ...(root && { root: resolve(root) }) } }],
  };
  // Turbopack applies rules in order. Ours goes first, because it must see the types.
  const { [GLOB]: own = [], ...others } = config.turbopack?.rules ?? {};
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: { [GLOB]: [rule, own].flat(), ...others } },
    webpack(webpackConfig, context) {
      webpackConfig.module.rules.push({ test: TYPESCRIPT_PATH, enforce: "pre", loader });
      return config.webpack ? config.webpack(webpackConfig, context) : webpackConfig;
    },
  };
}
