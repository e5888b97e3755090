import type { NormalConverter, SchemaText, WrittenSchema } from "../../ir/normal/form";
import * as js from "../code/js";
import { longText } from "../code/line-breaks";
import { spell } from "../code/names";
import { Routine } from "../routines/routine";
import type { Unit } from "../routines/unit";
import { defaultOf } from "../shapes/absence";
import { convert } from "../shapes/convert";

type Purpose = "input" | "output";

/** Returns the properties that the option `jsonSchema` adds to `~standard`. */
export function standardJsonSchema(derivation: NormalConverter, unit: Unit): Record<string, js.Expression> {
  if (!derivation.schemas) return {};
  const [input, output] = (["input", "output"] as const).map((purpose) => schemaFunction(derivation, purpose, unit));
  return { jsonSchema: js.object({ input, output }) };
}

export function schemaFunction(derivation: NormalConverter, purpose: Purpose, unit: Unit): js.Identifier {
  const { input, [purpose]: schema } = derivation.schemas!;
  // If the input and output schemas are the same, their text is emitted only once.
  const isSame =
    "pieces" in input &&
    "pieces" in schema &&
    !input.codecs.length &&
    !input.isStrict &&
    input.pieces[0] === schema.pieces[0];
  if (purpose === "output" && isSame) return schemaFunction(derivation, "input", unit);
  return unit.functionFor(
    unit.plan,
    `${purpose} schema`,
    () => spell(`${unit.plan.nounOf(unit.plan.root)} ${purpose} schema`, "camelCase"),
    (id) => {
      const routine = new Routine(unit, ["request"]);
      return routine.declaration(id, [js.returns(schemaFrom(schema, purpose, routine))]);
    },
  );
}

/** Builds the expression that gives the schema. The schema is kept as text, so each request gets a new object. */
function schemaFrom(schema: SchemaText, purpose: Purpose, routine: Routine): js.Expression {
  if ("obstacle" in schema) return routine.help("noJsonSchema", js.literal(schema.obstacle));
  const codecs = schema.codecs.map((name) => js.list([js.literal(name), routine.codec(name)]));
  const supply = codecs.length > 0 ? [routine.help("codecSchemas", js.list(codecs), js.literal(purpose))] : [];
  const whole = (supplies: js.Expression[]): js.Expression =>
    routine.help("jsonSchemaFor", routine.input, textOf(schema, routine), ...supplies);
  if (!schema.isStrict) return whole(supply);
  return routine.help("strictSchema", whole(supply.map((one) => routine.help("strictCodecs", one))));
}

function textOf({ pieces, defaults }: WrittenSchema, routine: Routine): js.Expression {
  if (defaults.length === 0) return longText(pieces[0]);
  const value = routine.local("value");
  const written = defaults.map((field) => {
    const write = js.arrow([value], convert(field.shape, "program", value, routine));
    return routine.help("jsonOfDefault", write, defaultOf(field, routine));
  });
  return routine.help("withDefaults", js.list(pieces.map(longText)), js.list(written));
}
