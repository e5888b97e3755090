import { createRequire } from "node:module";
import { enumOf } from "./enum.js";

const countries = createRequire(import.meta.url)("world-countries").map(({ name }) => name.common);

export const { types, cases, probes, read } = enumOf(countries);
