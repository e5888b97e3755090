// Under `ExternalTag`, each key of an object must mean one thing: either one case or one common field.
import { duplicateWireValue, quote } from "../../diagnostics/check-problems";
import { at } from "../../diagnostics/diagnostic";
import { commonKeyIsTag } from "../../diagnostics/external-tag-problems";
import { commonFieldsOf, isExternal, labelValue, tagKeysOf, type ExternalCase } from "../../ir/normal/mapping";
import { candidatesOf } from "../../ir/normal/sides";
import { forUnions } from "./requirement";

export const duplicateExternalTag = forUnions((union) => {
  const cases = candidatesOf(union, "wire").flatMap(({ shape }) => (isExternal(shape) ? [shape] : []));
  const nameOf = ({ label }: ExternalCase): string => quote(labelValue(label!));
  const owners = new Map<string, ExternalCase>();
  const repeats = cases.flatMap((one) =>
    tagKeysOf(one).flatMap((key) => {
      const owner = owners.get(key) ?? one;
      owners.set(key, owner);
      // `duplicateWireValue` already reports a clash between two bare tags.
      if (nameOf(owner) === nameOf(one) || (owner.external.bare && one.external.bare)) return [];
      return [at(one.label!.origin, duplicateWireValue(nameOf(owner), nameOf(one), key), union)];
    }),
  );
  const clashes = cases.flatMap(commonFieldsOf).flatMap(({ name, keys, origin }) => {
    const key = keys.find((one) => owners.has(one));
    return key === undefined ? [] : [at(origin, commonKeyIsTag(name, key), union)];
  });
  return [...repeats, ...clashes.slice(0, 1)];
});
