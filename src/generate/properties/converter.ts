import * as t from "@babel/types";
import type { SharedConverter } from "../../ir/normal/form";
import { nullableOf } from "../../ir/normal/nullable";
import type { Composite } from "../../ir/normal/shape";
import { slotsOf, type Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { ModuleCode } from "../code/module-code";
import { spell } from "../code/names";
import { Plan } from "../plan/plan";
import { Routine } from "../routines/routine";
import { Unit } from "../routines/unit";
import { partAt } from "../shapes/access";
import { convert, hasConverter, isRefusal, throwTooDeep } from "../shapes/convert";
import { readOnce } from "../shapes/read-once";
import { recordTests } from "../shapes/steps";
import { isKnownBody } from "../unions/known";
import { convertBody, functionBody } from "./bodies";
import { coerceInput, guardReading, guardStack } from "./guards";
import { schemaFunction, standardJsonSchema } from "./json-schema";
import { decodeJsonBody, parseJsonBody, toJsonBody } from "./json-text";
import type { PropertySource } from "./properties";
import { issuesBody, reportingBody, unknownSearch, type UnknownSearch } from "./searches";

/** The entry points of a converter, each with its parameters. Each works on the whole type. */
const ENTRIES = {
  toJs: ["value"],
  fromJs: ["wire"],
  decode: ["wire"],
  parse: ["wire"],
  isKnown: ["value"],
  toJson: ["value"],
  decodeJson: ["text"],
  parseJson: ["text"],
  validate: ["wire"],
  issues: ["wire"],
  read: ["wire"],
  quiet: ["wire", "onCatch"],
} as const;

type Entry = keyof typeof ENTRIES;

/**
 * Creates the source of a converter's properties. `chosen` holds the names that the user gave to functions.
 * `takesOptions` says that the code goes inside a factory function, which takes the call's options.
 */
export function converterSource(
  derivation: SharedConverter,
  module: ModuleCode,
  chosen: ReadonlyMap<string, t.Identifier>,
  takesOptions: boolean,
): PropertySource {
  const plan = new Plan(derivation);
  const unit = new Unit(module, plan, functionBody, takesOptions);
  let search: UnknownSearch | undefined;
  const unknowns = (): UnknownSearch => (search ??= unknownSearch(unit));

  function entry(name: Entry): js.Identifier {
    const write = (id: js.Identifier): t.FunctionDeclaration => {
      const routine = new Routine(unit, ENTRIES[name]);
      return routine.declaration(id, bodyOf(name, routine));
    };
    return unit.functionFor(
      plan,
      name,
      () => chosen.get(name) ?? spell(`${plan.nounOf(plan.root)} ${name}`, "camelCase"),
      write,
    );
  }

  function bodyOf(name: Entry, routine: Routine): js.Statement[] {
    const issues = (): js.Expression => js.call(entry("issues"), routine.input);
    const read = (refuse: js.Statement, accept: (value: js.Expression) => js.Expression): js.Statement[] => {
      const value = routine.local("value");
      const isRefused = isRefusal({ shape: plan.root, value: routine.input, optional: false }, value, routine);
      return [
        js.declare("const", value, js.call(entry("fromJs"), routine.input)),
        ...js.when(isRefused, [refuse]),
        js.returns(accept(value)),
      ];
    };
    switch (name) {
      case "toJs":
        return conversionBody("program", routine);
      case "fromJs":
        return unit.reporting
          ? reportingBody(entry("read"), js.call(unknowns().quickest, routine.input), routine)
          : conversionBody("wire", routine);
      case "quiet":
        return reportingBody(entry("read"), js.call(routine.params[1], unknowns().byTable), routine);
      case "read":
        return conversionBody("wire", routine);
      case "decode":
        return read(js.returns(js.object({ ok: js.FALSE, issues: issues() })), (value) =>
          js.object({ ok: js.TRUE, value }),
        );
      case "parse":
        return read(t.throwStatement(routine.help("refusal", issues())), (value) => value);
      case "validate":
        return read(js.returns(js.object({ issues: issues() })), (value) => js.object({ value }));
      case "issues":
        return issuesBody(entry("issues"), routine);
      case "toJson":
        return toJsonBody(entry("toJs"), routine);
      case "decodeJson":
        return decodeJsonBody(entry("decode"), routine);
      case "parseJson":
        return parseJsonBody(entry("decodeJson"), routine);
      case "isKnown":
        return isKnownBody(plan.root, routine);
    }
  }

  function property(name: string): js.Expression {
    if (name === "values") return js.list(derivation.type.values.map(js.literal));
    if (name === "jsonSchema") return schemaFunction(derivation, "input", unit);
    if (name === "fromJs" && unit.reporting)
      return js.call(module.helper("withQuietReader"), entry(name), entry("quiet"));
    if (name !== "~standard") return entry(name as Entry);
    const standard = { version: js.literal(1), vendor: js.literal("derive-converter"), validate: entry("validate") };
    return js.object({ ...standard, ...standardJsonSchema(derivation, unit) });
  }

  return {
    property,
    declarations: (properties) => unit.declarations(properties),
    variables: (options) => unit.variables(options),
  };
}

function conversionBody(side: Side, routine: Routine): js.Statement[] {
  const { root, isRecursive } = routine.plan;
  const body = inlinedRoot(side, routine) ?? [js.returns(convert(root, side, routine.input, routine))];
  if (side === "wire") return guardReading([...coerceInput(routine), ...body], routine);
  return isRecursive && !routine.plan.isAsIs(root, side) ? guardStack(body, [throwTooDeep(routine)], routine) : body;
}

/**
 * Builds the root's conversion for use directly in the entry point, or returns `undefined` if it cannot be inlined.
 * Unless the type is recursive, a separate function for the root would have only one caller.
 */
function inlinedRoot(side: Side, routine: Routine): js.Statement[] | undefined {
  const { plan } = routine;
  const { root } = plan;
  if (plan.cycleOf(root) || nullableOf(root) || (side === "wire" && root.checks)) return undefined;
  if (hasConverter(root, side, routine)) return convertBody(root as Composite, side, routine);
  if (side === "program" || !plan.isAsIs(root, side)) return undefined;
  if (root.kind === "union") return convertBody(root, side, routine);
  if (root.kind !== "record" || root.indexes.length > 0) return undefined;
  const parts = slotsOf(root, side).map((slot) => partAt(slot, routine));
  const fields = readOnce(root, parts, js.returns(), routine);
  const { test, statements } = recordTests(root, fields, side, js.returns(), routine);
  return [...fields.statements, ...js.when(test, [...statements, js.returns(routine.input)])];
}
