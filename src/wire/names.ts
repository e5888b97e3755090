import type { Form } from "./form";
import { partsOf, usesIn } from "./parts";

/** Past this, a form is set apart though it is used once, so that writing and reading need little stack. */
const MOST_LEVELS = 40;

/** A name for each form that is written once and referred to: those that are shared or recursive, and `isWorthIt`. */
export function namesIn(root: Form, isWorthIt: (form: Form) => boolean): Map<Form, string> {
  const names = new Map<Form, string>();
  const counts = new Map<string, number>();
  const places = new Map<Form, { level: number; near: string }>([[root, { level: 0, near: "Value" }]]);
  for (const [form, uses] of usesIn(root)) {
    let { level, near } = places.get(form)!;
    // OpenAPI allows no other signs in a name, and none of these needs an escape in a reference.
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

/** Whether the form holds a record or a list, or is one. */
export function hasDepth(form: Form): boolean {
  return form.kind === "union" ? form.members.some(hasDepth) : form.kind === "record" || form.kind === "list";
}
