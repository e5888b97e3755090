import { isInteger, parse, stringify } from "lossless-json";
import { around } from "./parts.js";

const numberOf = (digits) => (digits.length > 15 && isInteger(digits) ? BigInt(digits) : Number(digits));

export const { readJson, writeJson } = around({ parse: (text) => parse(text, undefined, numberOf), stringify });
