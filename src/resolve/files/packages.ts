import { tools, type PnpApi } from "../../system";
import { basename, dirname, join, resolve } from "../../system/paths";
import { foldersAbove } from "./disk";
import type { Reader } from "./reader";
import { traced } from "./trace";

/** A `package.json`, as its author wrote it: any field may hold anything. */
export interface Manifest {
  readonly folder: string;
  readonly fields: Readonly<Record<string, unknown>>;
}

const manifests = new Map<string, { text: string; manifest: Manifest }>();

export function manifestIn(folder: string, reader: Reader): Manifest | undefined {
  const text = reader.read(join(folder, "package.json"));
  if (text === undefined) return undefined;
  let known = manifests.get(folder);
  if (known?.text !== text) manifests.set(folder, (known = { text, manifest: { folder, fields: parsed(text) } }));
  return known.manifest;
}

/** As for tsc, a manifest that does not parse has no fields. */
function parsed(text: string): Manifest["fields"] {
  try {
    return Object(JSON.parse(text)) as Manifest["fields"];
  } catch {
    return {};
  }
}

export function manifestAbove(file: string, reader: Reader): Manifest | undefined {
  for (const folder of foldersAbove(file)) {
    const manifest = manifestIn(folder, reader);
    if (manifest) return manifest;
  }
}

/** Yields the folders where the packages may be, nearest first. At each level, the names are in the order given. */
export function* packageFolders(names: readonly string[], importer: string, reader: Reader): Generator<string> {
  const plugged = pluggedFolders(importer, ...names);
  if (plugged) {
    yield* plugged;
    // Record `.pnp.cjs` as a dependency. It changes with each install, as a folder in node_modules would.
    foldersAbove(importer).some((folder) => reader.read(join(folder, ".pnp.cjs")) !== undefined);
  }
  for (const folder of foldersAbove(importer)) {
    if (basename(folder) !== "node_modules") for (const name of names) yield join(folder, "node_modules", name);
  }
}

/** Returns the packages' folders under Yarn's Plug'n'Play, or `undefined` if the project does not use it. */
const pluggedFolders = traced("plugged", (importer: string, ...names: string[]): string[] | undefined => {
  const pnp = plugAndPlay(importer);
  return pnp && names.flatMap((name) => unqualified(pnp, name, importer));
});

/** The `@types` packages under Plug'n'Play, which has no folder that holds them all. */
export const pluggedTypePackages = traced("plugged types", (from: string): string[] => {
  const pnp = plugAndPlay(from);
  if (!pnp) return [];
  // A workspace also sees the `@types` of the workspaces around it, as it would with node_modules.
  const seen = new Set<string>();
  return foldersAbove(from).flatMap((folder) => {
    const issuer = join(folder, "package.json");
    const locator = pnp.findPackageLocator(issuer);
    const names = locator ? [...pnp.getPackageInformation(locator).packageDependencies.keys()] : [];
    const added = names.filter((name) => name.startsWith("@types/") && !seen.has(name) && seen.add(name));
    return added.flatMap((name) => unqualified(pnp, name, issuer));
  });
});

function plugAndPlay(file: string): PnpApi | undefined {
  return tools()?.plugAndPlay(dirname(file));
}

function unqualified(pnp: PnpApi, name: string, issuer: string): string[] {
  try {
    const folder = pnp.resolveToUnqualified(name, issuer, { considerBuiltins: false });
    return folder ? [resolve(folder)] : [];
  } catch {
    // Plug'n'Play throws for any package that the issuer does not depend on.
    return [];
  }
}
