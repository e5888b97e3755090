import * as t from "@babel/types";
import type { NormalDerivation } from "../ir/normal/form";
import * as js from "./code/js";
import { ModuleCode, type ModuleScope } from "./code/module-code";
import { spell } from "./code/names";
import { converterSource } from "./members/converter";
import { dictSource } from "./members/dict";
import type { MemberSource } from "./members/members";
import type { ModuleGenerator } from "./module-generator";
import { commonShapes } from "./plan/common";
import { hasManyFieldTests } from "./plan/field-tests";

export { MEMBERS } from "./members/members";

/** `all` are the derivations of every call of the module. */
export function createGenerator(
  scope: ModuleScope,
  all: readonly NormalDerivation[] = [],
  mayRunEarly = false,
): ModuleGenerator {
  const isCommon = commonShapes(all);
  const module = new ModuleCode(scope, mayRunEarly, hasManyFieldTests(all));

  function sourceOf(derivation: NormalDerivation, chosen: ReadonlyMap<string, t.Identifier> = new Map()): MemberSource {
    return derivation.kind === "dict"
      ? dictSource(derivation, module, chosen)
      : converterSource(derivation, module, chosen, isCommon);
  }

  return {
    members(derivation, wanted) {
      const source = sourceOf(derivation);
      const members = new Map(wanted.map((name) => [name, module.finish(source.member(name))]));
      module.add(source.declarations([...members.values()]).free);
      return members;
    },

    declarations(derivation, names) {
      const chosen = new Map([...names].map(([member, name]) => [member, module.names.adopt(name)]));
      const source = sourceOf(derivation, chosen);
      const members = [...chosen].map(([member, id]) => ({ id, value: source.member(member) }));
      const functions = source.declarations(members.map(({ value }) => value)).free;
      const own = members.map(
        ({ id, value }) => functions.find((one) => one.id === id) ?? js.declare("const", id, value),
      );
      module.add(functions.filter((one) => !own.includes(one)));
      return own.map((declaration) => module.finish(declaration));
    },

    factory(derivation, wanted) {
      const source = sourceOf(derivation);
      const members = js.object(Object.fromEntries(wanted.map((name) => [name, source.member(name)])));
      const { free, bound } = source.declarations([members]);
      const id = module.names.declaration(spell(`make ${derivation.label} converter`, "camelCase"));
      const options = module.names.local("options", new Set());
      module.add([
        ...free,
        t.functionDeclaration(
          id,
          [options],
          t.blockStatement([...source.variables(options), ...bound, js.returns(members)]),
        ),
      ]);
      return module.finish(id);
    },

    prelude: () => module.statements(),
  };
}
