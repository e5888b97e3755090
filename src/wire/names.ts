import type { Form } from "./form";
import { partsOf, usesIn } from "./parts";

/**
 * A form that is nested deeper gets a name even if it is used once. That keeps writing and reading from using much
 * stack.
 */
const MOST_LEVELS = 40;

/**
 * Names the forms that are to be written once and then referred to by name. A form gets a name if it is shared,
 * recursive or deeply nested, and `isWorthIt` accepts it.
 */
export function namesIn(root: Form, isWorthIt: (form: Form) => boolean): Map<Form, string> {
  const names = new Map<Form, string>();
  const counts = new Map<string, number>();
  const places = new Map<Form, { level: number; near: string }>([[root, { level: 0, near: "Value" }]]);
  for (const [form, uses] of usesIn(root)) {
    let { level, near } = places.get(form)!;
    // Keep only characters that OpenAPI allows in a name and that need no escaping in a `$ref`.
    near = form.name?.replace(/[^A-Za-z\d_]/g, "_").replace(/^__proto__$/, "proto") ?? near;
    if ((uses > 1 || level > MOST_LEVELS) && isWorthIt(form)) {
      const count = (counts.get(near) ?? 0) + 1;
      counts.set(near, count);
      names.set(form, count === 1 ? near : `${near}-${count}`);
      level = 0;
    }
    for (const part of partsOf(form)) if (!places.has(part)) places.set(part, { level: level + 1, near });
  }
  return names;
}

/** Whether the form is a record or a list, or a union that contains either. */
export function hasDepth(form: Form): boolean {
  return form.kind === "union" ? form.members.some(hasDepth) : form.kind === "record" || form.kind === "list";
}
