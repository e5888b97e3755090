// Generates wire values of JSON for the parts of an `ExternalTag`.
const fc = require("fast-check");
const { inputsOf, throughJson, writtenBy } = require("../../wire/support");
const { mostly, name, scalar, word } = require("../model/vocabulary");

const among = (values) => (values.length > 0 ? fc.constantFrom(...values) : fc.constant({}));

/** `valuesOf` gives the wire values of a part. `unknownKey` generates the tags that no case has. */
function casesOf({ cases, common }, valuesOf, unknownKey) {
  const commons = among(common ? valuesOf(common) : []);
  const payloadOf = ({ part, isValue }) =>
    part ? among(valuesOf(part).map((wire) => (isValue ? (wire?.value ?? null) : wire))) : fc.constantFrom({}, null);
  const payloads = cases.map(payloadOf);
  const level = (inner) => {
    const known = cases.map((one, at) => fc.tuple(fc.constantFrom(...one.keys), one.isNested ? inner : payloads[at]));
    return fc
      .tuple(commons, fc.oneof(...known, fc.tuple(unknownKey, scalar)), fc.nat(4))
      .map(([beside, [key, payload], form]) => (form === 0 ? key : { ...beside, [key]: payload }));
  };
  return level(fc.array(level(fc.constant([])), { maxLength: 2 }));
}

/** Right and nearly right inputs. The added keys are those that could be mistaken for a tag or a field. */
function inputsFor(parts, seed, numRuns) {
  const valuesOf = ({ converter, model }) => [...writtenBy(converter, model, seed, 6), ...inputsOf(model, seed, 3)];
  const own = ["kind", "value", "id", "traceID", "nr", ...parts.cases.flatMap((one) => [one.name, ...one.keys])];
  const extra = fc.tuple(mostly(fc.constantFrom(...own), name), mostly(scalar, fc.constant({})));
  const valid = casesOf(parts, valuesOf, mostly(word, fc.constantFrom(...own)));
  const isObject = (wire) => wire?.constructor === Object;
  const beside = fc
    .tuple(valid, extra)
    .map(([wire, [key, item]]) => (isObject(wire) ? { [key]: item, ...wire } : item));
  const inside = fc.tuple(valid, extra).map(([wire, [key, item]]) => {
    const [tag, payload] = Object.entries(wire).at(-1) ?? [];
    return isObject(payload) ? { ...wire, [tag]: { ...payload, [key]: item } } : wire;
  });
  return fc.sample(fc.oneof(valid, valid, beside, inside), { seed, numRuns }).map(throughJson);
}

/** What the converter writes for values without undeclared keys. */
function writtenFor(parts, converter, seed, numRuns) {
  const valuesOf = (part) => writtenBy(part.converter, part.model, seed, 6);
  return fc.sample(casesOf(parts, valuesOf, fc.constant("zzz")), { seed, numRuns }).flatMap((wire) => {
    const { ok, value } = converter.decode(throughJson(wire));
    const written = ok && throughJson(converter.toJs(value));
    return ok && converter.decode(written).ok ? [written] : [];
  });
}

module.exports = { inputsFor, writtenFor };
