import type { Form, WireForm } from "../form";
import { mapParts } from "../parts";
import { isConverter, isObject, isStoredForm } from "./layout";
import { LOCK_VERSION, type StoredForm } from "./write";

/** Its message goes on from the name of the file. */
export class BadLock extends Error {}

function damaged(cause: string): BadLock {
  return new BadLock(`is damaged: ${cause}. Restore it from version control, or delete it and run lock again.`);
}

export function readLock(text: string): Map<string, StoredForm> {
  const marker = /^(?:<{7}|={7}|>{7}|\|{7})/m.exec(text);
  if (marker) {
    const line = text.slice(0, marker.index).split("\n").length;
    throw new BadLock(`has a conflict marker in line ${line}. Take either side, run compare, and then lock.`);
  }
  const lock = parsed(text);
  if (!isObject(lock) || !Number.isInteger(lock.version) || (lock.version as number) < 1)
    throw damaged("it has no version");
  if ((lock.version as number) > LOCK_VERSION)
    throw new BadLock(
      `is of the newer version ${lock.version}, and this release reads version ${LOCK_VERSION}. Upgrade derive-converter.`,
    );
  if (!isObject(lock.converters)) throw damaged("it has no converters");
  const converters = new Map(Object.entries(lock.converters as Record<string, StoredForm>));
  for (const [name, converter] of converters) {
    if (!name.includes("#") || !isConverter(converter)) throw damaged(`${JSON.stringify(name)} is no converter`);
    restored(converter, name);
  }
  return converters;
}

function parsed(text: string): unknown {
  if (text.trim() === "") throw damaged("it is empty");
  try {
    return JSON.parse(text);
  } catch (error) {
    throw damaged(`it is not JSON (${(error as Error).message.replace(/\s+/g, " ")})`);
  }
}

export function restored({ type, types = {}, maxDepth }: StoredForm, converter: string): WireForm {
  const forms = new Map<unknown, Form>();
  function formOf(part: unknown): Form {
    if (typeof part === "string" && !Object.hasOwn(types, part))
      throw damaged(`${converter} has no type ${JSON.stringify(part)}`);
    const written = typeof part === "string" ? types[part] : part;
    if (!forms.has(written)) {
      if (!isStoredForm(written))
        throw damaged(`${converter} holds ${JSON.stringify(written).slice(0, 80)}, which is no wire form`);
      forms.set(written, { ...written });
    }
    return forms.get(written)!;
  }
  const root = formOf(type);
  for (const form of forms.values()) Object.assign(form, mapParts(form, formOf));
  for (const form of forms.values()) if (holdsItself(form)) throw damaged(`a union of ${converter} is its own member`);
  return { root, maxDepth };
}

function holdsItself(form: Form): boolean {
  if (form.kind !== "union") return false;
  const members = new Set(form.members);
  for (const member of members) if (member.kind === "union") for (const inner of member.members) members.add(inner);
  return members.has(form);
}
