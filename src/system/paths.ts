// A replacement for `node:path` that follows the path rules of the current system.
import { paths } from ".";

export const separator = (): string => paths().sep;
export const basename = (path: string): string => paths().basename(path);
export const dirname = (path: string): string => paths().dirname(path);
export const isAbsolute = (path: string): boolean => paths().isAbsolute(path);
export const join = (...parts: string[]): string => paths().join(...parts);
export const relative = (from: string, to: string): string => paths().relative(from, to);
export const resolve = (...parts: string[]): string => paths().resolve(...parts);
