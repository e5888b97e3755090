import * as t from "@babel/types";
import type { SharedDerivation } from "../ir/normal/form";
import * as js from "./code/js";
import { ModuleCode, type ModuleScope } from "./code/module-code";
import { spell } from "./code/names";
import { converterSource } from "./properties/converter";
import { dictSource } from "./properties/dict";
import type { PropertySource } from "./properties/properties";
import type { ModuleGenerator } from "./module-generator";
import { hasManyFieldTests } from "./plan/field-tests";

export { JSON_PROPERTIES, PROPERTIES } from "./properties/properties";

/** Creates the code generator for one module. `all` holds the derivations of all the module's calls. */
export function createGenerator(
  scope: ModuleScope,
  all: readonly SharedDerivation[] = [],
  mayRunEarly = false,
): ModuleGenerator {
  const module = new ModuleCode(scope, mayRunEarly, hasManyFieldTests(all));

  function sourceOf(
    derivation: SharedDerivation,
    chosen: ReadonlyMap<string, t.Identifier> = new Map(),
    takesOptions = false,
  ): PropertySource {
    return derivation.kind === "dict"
      ? dictSource(derivation, module, chosen)
      : converterSource(derivation, module, chosen, takesOptions);
  }

  return {
    properties(derivation, wanted) {
      const source = sourceOf(derivation);
      const properties = new Map(wanted.map((name) => [name, module.finish(source.property(name))]));
      module.add(source.declarations([...properties.values()]).free);
      return properties;
    },

    declarations(derivation, names) {
      const chosen = new Map([...names].map(([property, name]) => [property, module.names.adopt(name)]));
      const source = sourceOf(derivation, chosen);
      const properties = [...chosen].map(([property, id]) => ({ id, value: source.property(property) }));
      const functions = source.declarations(properties.map(({ value }) => value)).free;
      const own = properties.map(
        ({ id, value }) => functions.find((one) => one.id === id) ?? js.declare("const", id, value),
      );
      module.add(functions.filter((one) => !own.includes(one)));
      return own.map((declaration) => module.finish(declaration));
    },

    factory(derivation, wanted) {
      const source = sourceOf(derivation, new Map(), true);
      const properties = js.object(Object.fromEntries(wanted.map((name) => [name, source.property(name)])));
      const { free, bound } = source.declarations([properties]);
      const id = module.names.declaration(spell(`make ${derivation.label} converter`, "camelCase"));
      const options = module.names.local("options", new Set());
      module.add([
        ...free,
        t.functionDeclaration(
          id,
          [options],
          t.blockStatement([...source.variables(options), ...bound, js.returns(properties)]),
        ),
      ]);
      return module.finish(id);
    },

    prelude: () => module.statements(),
  };
}
