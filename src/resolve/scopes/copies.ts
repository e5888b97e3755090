// A package may declare one type twice: for ES modules and for CommonJS, or by being installed in two places.
import { relative } from "../../system/paths";
import { isInstalled } from "../files/disk";
import { manifestIn } from "../files/packages";
import type { Reader } from "../files/reader";
import { Modules } from "./modules";
import { Names } from "./names";
import type { Declaration } from "./scope";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/**
 * Returns a test for whether a declaration is a copy of the one that `find` gives. Most types have no copy, so the
 * search waits until the test is first called.
 */
export function copiesOf(
  find: (names: Names) => Declaration | undefined,
  names: Names,
): (declaration: Declaration) => boolean {
  const { reader } = names.modules;
  let places: readonly string[] | undefined;
  return (declaration) => {
    places ??= [names, ...(["import", "require"] as const).map((mode) => new Names(new Modules(reader, mode)))]
      .flatMap((each) => find(each) ?? [])
      .map((each) => placeOf(each, reader));
    return places.includes(placeOf(declaration, reader));
  };
}

/** Identifies a declaration. Two installs of the same version of a package give the same id, as they are one to tsc. */
function placeOf({ node, scope: { file } }: Declaration, reader: Reader): string {
  const folder = isInstalled(file.path) ? PACKAGE_FOLDER.exec(file.path)?.[0] : undefined;
  const { name, version } = (folder && manifestIn(folder, reader)?.fields) || {};
  const path = folder && name && version ? [name, version, relative(folder, file.path)] : file.path;
  return JSON.stringify([path, node.start]);
}
