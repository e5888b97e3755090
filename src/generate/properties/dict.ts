import * as t from "@babel/types";
import type { NormalDict } from "../../ir/normal/form";
import * as js from "../code/js";
import type { Helper, ModuleCode } from "../code/module-code";
import { spell } from "../code/names";
import type { DICT_PROPERTIES, PropertySource } from "./properties";

type Property = (typeof DICT_PROPERTIES)[number];

/** The helper and the parameters of each property. Each helper takes the set of keys first. `empty` needs no helper. */
const HELPERS: Readonly<Record<Property, readonly [helper: Helper | undefined, ...params: string[]]>> = {
  build: ["buildDict", "make"],
  empty: [undefined],
  fromEntries: ["dictFromEntries", "entries"],
  get: ["getEntry", "dict", "key"],
  set: ["setEntry", "dict", "key", "value"],
  keys: ["dictKeys", "dict"],
  values: ["dictValues", "dict"],
  entries: ["dictEntries", "dict"],
  map: ["mapDict", "dict", "change"],
};

export function dictSource(
  { type: { values }, label }: NormalDict,
  module: ModuleCode,
  chosen: ReadonlyMap<string, t.Identifier>,
): PropertySource {
  const declarations: t.FunctionDeclaration[] = [];
  const noun = label === "T" ? "dict" : label;

  function property(name: string): js.Identifier {
    const [helper, ...words] = HELPERS[name as Property];
    const keys = (): js.Expression => module.set(`${noun} keys`, values);
    const result = (params: js.Identifier[]): js.Expression =>
      helper ? js.call(module.helper(helper), keys(), ...params) : js.object({});
    const id = chosen.get(name) ?? module.names.declaration(spell(`${noun} ${name}`, "camelCase"));
    const locals = new Set<string>();
    const params = words.map((word) => module.names.local(word, locals));
    declarations.push(t.functionDeclaration(id, params, t.blockStatement([js.returns(result(params))])));
    return id;
  }

  return { property, declarations: () => ({ free: declarations, bound: [] }), variables: () => [] };
}
