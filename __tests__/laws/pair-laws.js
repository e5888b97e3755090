// Holds the unions of two or three members to the interpreter, on every small input and value.
const { converterOf } = require("./converter-of");
const { holds } = require("./interpreter/program");
const { shapeOf } = require("./interpreter/shapes");
const { tryChoice, tryInput } = require("./laws");
const { frozenCopy } = require("./model/frozen");
const { printModule } = require("./model/print");
const { smallInputsOf, smallValuesOf } = require("./model/small");

/** The members in their order and in reverse, under each `unknownKeys`. */
function callsOf(members) {
  return [members, members.toReversed()].flatMap((order, at) =>
    ["keep", "strip", "reject"].map((unknownKeys) => ({
      name: `${unknownKeys}${at}`,
      type: { kind: "union", members: order },
      options: { unknownKeys },
    })),
  );
}

const modelOf = ({ type, options }) => ({ types: [type], options });

/** One module for all the calls takes half the time. A compile error in one call would hide the others, though. */
function convertersOf([first, ...after]) {
  const together = converterOf(printModule(modelOf(first), { after }));
  if (together.converter) return [together.converter, ...after.map(({ name }) => together[name])];
  return [first, ...after].map((call) => converterOf(printModule(modelOf(call))).converter);
}

/** Calls `count` with what became of each union, input and value. */
function checkUnionOf(members, count) {
  const calls = callsOf(members);
  const plain = shapeOf(modelOf(calls[0]));
  const wires = smallInputsOf(plain).map(frozenCopy);
  const values = smallValuesOf(plain)
    .filter((value) => holds(plain, value))
    .map(frozenCopy);
  for (const [at, converter] of convertersOf(calls).entries()) {
    count(converter ? "compiled" : "not compiled");
    if (!converter) continue;
    const model = modelOf(calls[at]);
    const subject = { source: printModule(model), converter, shape: shapeOf(model), options: model.options };
    for (const wire of wires) tryInput(subject, wire, count);
    for (const value of values) tryChoice(subject, value, count);
  }
}

module.exports = { checkUnionOf };
