import type * as t from "@babel/types";
import { computedEnumMember } from "../../diagnostics/type-problems";
import type { Literal } from "../../ir/shape";
import { originOf } from "../files/source-file";
import type { Declarations } from "../scopes/names";
import { enumMembers } from "../scopes/owners";
import type { Declaration } from "../scopes/scope";
import { nameOf } from "../scopes/syntax";
import { failed, literal } from "../types/create";
import { placeId } from "../types/identity";
import type { Type } from "../types/type";
import { union } from "../types/union";
import { withCodecAndCheck } from "./named-types";
import { constantOf } from "./constants";
import { contextIn, type Evaluation } from "./context";
import { declarationId, shared } from "./references";

export function enumType(declarations: Declarations, evaluation: Evaluation): Type {
  const [{ name, node, scope }] = declarations;
  const origin = originOf((node as t.TSEnumDeclaration).id, scope.file);
  return shared(declarationId(declarations[0]), origin, evaluation, () => {
    const types = enumMembers(declarations).map((each) =>
      withCodecAndCheck(enumMemberType(each, evaluation), each, evaluation),
    );
    return { ...union(types, origin), name };
  });
}

export function enumMemberType(member: Declaration, evaluation: Evaluation): Type {
  const origin = originOf(member.node, member.scope.file);
  return shared(`member ${placeId(origin)}`, origin, evaluation, () => {
    const owner = member.within as t.TSEnumDeclaration;
    const value = valueOf(member, owner, evaluation);
    if (value === undefined) return failed(computedEnumMember(member.name), origin);
    const plain = literal(value, origin);
    const id = placeId(originOf(owner, member.scope.file));
    const { initializer } = member.node as t.TSEnumMember;
    const pieces = initializer ? [originOf(initializer, member.scope.file)] : undefined;
    return { ...plain, id: `${id}.${plain.id}`, enum: id, enumMember: member.name, verbatim: true, pieces };
  });
}

function valueOf(
  member: Declaration,
  owner: t.TSEnumDeclaration,
  evaluation: Evaluation,
): Literal | bigint | undefined {
  const { scope } = member;
  const sibling = (node: t.TSEnumMember | undefined): Literal | bigint | undefined => {
    const type = node && enumMemberType({ ...member, name: nameOf(node.id), node }, evaluation);
    return type?.kind === "literal" ? type.value : undefined;
  };
  const { initializer } = member.node as t.TSEnumMember;
  if (initializer) {
    const named = (name: string): ReturnType<typeof sibling> =>
      sibling(owner.members.find(({ id }) => nameOf(id) === name));
    return constantOf(initializer, contextIn(scope, evaluation), named);
  }
  // In a `declare enum`, the value of a member without an initializer is unknown.
  if ((scope.ambient || owner.declare) && !owner.const) return undefined;
  const index = owner.members.indexOf(member.node as t.TSEnumMember);
  const start = owner.members.findLastIndex((each, position) => position < index && each.initializer);
  if (start < 0) return index;
  const counted = sibling(owner.members[start]);
  return typeof counted === "number" ? counted + index - start : undefined;
}
