import { expandText, orThrow } from "./expand-text";
import { mapOf } from "./source-map";
import { dependOnThisRun, watchedByTurbopack } from "./turbopack";

/** The part of webpack's loader API that is used here. Turbopack has it too. */
interface LoaderContext {
  readonly resourcePath: string;
  readonly rootContext: string;
  getOptions(): { readonly turbopack?: boolean; readonly root?: string };
  addDependency(path: string): void;
  addMissingDependency(path: string): void;
  callback(error: null, code: string, map?: object): void;
}

/** The loader that `derive-converter/next` gives to both of Next's bundlers. */
export default function loader(this: LoaderContext, text: string, map?: object): void {
  const expansion = expandText({ path: this.resourcePath, text });
  if (expansion.ok && !expansion.output) return this.callback(null, text, map);

  const { turbopack, root } = this.getOptions();
  const isWatched = turbopack ? watchedByTurbopack(this.rootContext, root) : () => true;
  // The compiler's own code is a dependency too, so that cached output is never reused after an upgrade.
  const files = [require.resolve("../expand"), ...expansion.dependencies.files];
  for (const file of files.filter(isWatched)) this.addDependency(file);
  for (const file of expansion.dependencies.missing.filter(isWatched)) this.addMissingDependency(file);
  if (!expansion.ok || !files.every(isWatched)) dependOnThisRun();

  const expanded = orThrow(expansion)!;
  this.callback(null, expanded.output.toString(), { ...mapOf(expanded, this.resourcePath) });
}
