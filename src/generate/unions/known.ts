import { membersOf } from "../../ir/members";
import type { Shape } from "../../ir/shape";
import * as js from "../code/js";
import type { Routine } from "../code/routine";
import { isUnknownCase } from "../plan/unknown-cases";
import { select } from "./select";

export function isKnownBody(union: Shape, routine: Routine): js.Statement[] {
  const isKnown = (member: Shape): boolean => !isUnknownCase(member, union);
  const members = membersOf(union);
  if (members.every(isKnown)) return [js.returns(js.TRUE)];
  return select(union, ({ shape }) => js.literal(isKnown(shape)), js.FALSE, routine);
}
