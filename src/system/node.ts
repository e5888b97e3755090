import { hash } from "node:crypto";
import Module, { createRequire } from "node:module";
import paths from "node:path";
import type * as GetTsconfig from "get-tsconfig";
import type { PnpApi, System } from ".";
import { NODE_FILES } from "./node-files";

export const NODE_SYSTEM: System = {
  files: NODE_FILES,
  paths,
  hash: (text) => hash("sha1", text),
  tools: {
    machine: `${process.platform}-${process.arch}`,
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late, as most calls never need it
    tsconfigLibrary: () => require("get-tsconfig") as typeof GetTsconfig,
    requireFrom: (path) => createRequire(path),
    plugAndPlay: (folder) => (Module as { findPnpApi?(path: string): PnpApi | null }).findPnpApi?.(folder) ?? undefined,
  },
};
