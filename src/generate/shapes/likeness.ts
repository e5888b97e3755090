import { nullableKeysOf } from "../../ir/normal/presence";
import type { Shape } from "../../ir/normal/shape";
import { slotsOf } from "../../ir/normal/sides";
import { recordSteps } from "../../ir/normal/steps";
import type { Plan } from "../plan/plan";

/** Equal for the cases of a union that differ only in the tag, which is not checked again. */
export function likenessOf(shape: Shape, plan: Plan): string | undefined {
  const tag = plan.dispatchedBy(shape);
  if (tag === undefined || shape.kind !== "record") return undefined;
  if (
    recordSteps(shape, plan.unknownKeys).some(({ code }) => code !== "field" && code !== "unknown-key") ||
    plan.countsDepth(shape) ||
    plan.mayCatch(shape.fields.find(({ keys }) => keys[0] === tag)?.shape ?? shape)
  )
    return undefined;
  const slots = slotsOf(shape, "wire").map(({ keys, optional, shape: part }) =>
    keys.length === 1 && keys[0] === tag ? [tag] : [keys, optional, plan.positionOf(part)],
  );
  return JSON.stringify([slots, nullableKeysOf(shape)]);
}
