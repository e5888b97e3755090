import * as t from "@babel/types";
import type { Derivation } from "../ir/derivation";
import * as js from "./code/js";
import { ModuleCode } from "./code/module-code";
import { spell } from "./code/names";
import { converterSource } from "./members/converter";
import { dictSource } from "./members/dict";
import type { MemberSource } from "./members/members";
import type { ModuleGenerator, ModuleScope } from "./module-generator";

export { isFunctionMember, MEMBERS } from "./members/members";

export function createGenerator(scope: ModuleScope): ModuleGenerator {
  const module = new ModuleCode(scope);

  function sourceOf(derivation: Derivation, chosen: ReadonlyMap<string, t.Identifier> = new Map()): MemberSource {
    return derivation.kind === "dict"
      ? dictSource(derivation, module, chosen)
      : converterSource(derivation, module, chosen);
  }

  return {
    members(derivation, wanted) {
      const source = sourceOf(derivation);
      const members = new Map(wanted.map((name) => [name, module.finish(source.member(name))]));
      module.add(source.declarations());
      return members;
    },

    functions(derivation, names) {
      const chosen = new Map([...names].map(([member, name]) => [member, module.names.adopt(name)]));
      const source = sourceOf(derivation, chosen);
      const ids = new Set([...names.keys()].map((name) => source.member(name)));
      const declarations = source.declarations();
      module.add(declarations.filter(({ id }) => !ids.has(id!)));
      return declarations.filter(({ id }) => ids.has(id!)).map((declaration) => module.finish(declaration));
    },

    factory(derivation, wanted) {
      const source = sourceOf(derivation);
      const members = js.object(Object.fromEntries(wanted.map((name) => [name, source.member(name)])));
      const declarations = source.declarations();
      const id = module.names.declaration(spell(`make ${derivation.label} converter`, "camelCase"));
      const options = module.names.local("options", new Set());
      const codecs = [...source.codecs].map(([name, codec]) =>
        js.declare("const", codec, js.member(js.member(options, "codecs"), name)),
      );
      module.add([
        t.functionDeclaration(id, [options], t.blockStatement([...codecs, ...declarations, js.returns(members)])),
      ]);
      return t.cloneNode(id);
    },

    prelude: () => module.statements(),
  };
}
