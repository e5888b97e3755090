import jsonBigint from "json-bigint";
import { around } from "./parts.js";

export const { readJson, writeJson } = around(jsonBigint({ useNativeBigInt: true }));
