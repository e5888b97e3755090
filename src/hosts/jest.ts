import { babelTransformer } from "./jest-babel";
import { wrapTransformer } from "./jest-wrapper";

/** The Jest transformer. It wraps the one that the option `transformer` names, or else is babel-jest with its options. */
export function createTransformer(options: object = {}): object {
  if (!("transformer" in options)) return babelTransformer(options);
  const { transformer, ...others } = options;
  const [name, ownOptions = {}]: unknown[] = Array.isArray(transformer) ? transformer : [transformer];
  if (typeof name !== "string" || Object.keys(others).length > 0) {
    throw new Error(
      `To wrap a transformer, give derive-converter/jest its name and no other option, ` +
        `as in { transformer: "ts-jest" } or { transformer: ["ts-jest", options] }.`,
    );
  }
  return wrapTransformer(name, ownOptions);
}

const factory: { createTransformer: typeof createTransformer } = { createTransformer };
export default factory;
