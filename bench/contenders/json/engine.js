import { around } from "./parts.js";

export const { readJson, writeJson } = around(JSON, ({ forEngine }) => forEngine);
