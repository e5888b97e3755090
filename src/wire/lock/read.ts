import type { Form, WireForm } from "../form";
import { mapParts } from "../parts";
import { fileIn, LOCK_VERSION, type Entry, type StoredForm } from "./entry";
import { isConverter, isObject, isStoredForm } from "./layout";

/** Far deeper than anything `lock` writes, but shallow enough for the code that walks a form recursively. */
const MOST_LEVELS = 500;
/** In a chain of unions that each contain the next union twice, the flattened members would not fit in memory. */
const MOST_MEMBERS = 1_000_000;

/** The message is the rest of a sentence that starts with the lock file's name, such as "is damaged: …". */
export class BadLock extends Error {}

function damaged(cause: string): BadLock {
  return new BadLock(`is damaged: ${cause}. Restore it from version control, or delete it and run lock again.`);
}

export function readLock(text: string): Entry[] {
  const marker = /(?<=^|\n)(?:<{7}|={7}|>{7}|\|{7})/.exec(text);
  if (marker) {
    const line = text.slice(0, marker.index).split("\n").length;
    throw new BadLock(
      `has a conflict marker in line ${line}. Resolve the conflict by keeping either side, run compare, and then run lock.`,
    );
  }
  const lock = parsed(text);
  if (!isObject(lock) || !Number.isInteger(lock.version) || (lock.version as number) < 1)
    throw damaged("it has no version");
  if ((lock.version as number) > LOCK_VERSION)
    throw new BadLock(
      `has version ${lock.version}, but this release only reads lock files up to version ${LOCK_VERSION}. Upgrade derive-converter.`,
    );
  if (!isObject(lock.converters)) throw damaged("it has no converters");
  if (nestsTooDeeply(lock)) throw damaged(`it is nested more than ${MOST_LEVELS} levels deep`);
  return Object.entries(lock.converters).map(([key, given]) => {
    const noConverter = (): BadLock => damaged(`${JSON.stringify(key)} is not a valid converter entry`);
    if (!isConverter(given)) throw noConverter();
    const { version = lock.version, file = fileIn(key), ...form } = given as Partial<Entry> & StoredForm;
    if (!key.startsWith(`${file}#`)) throw noConverter();
    restored(form, key);
    return { file, name: key.slice(file.length + 1), version: version as Entry["version"], form };
  });
}

function nestsTooDeeply(whole: object): boolean {
  let parts = [whole];
  for (let level = 0; level < MOST_LEVELS && parts.length > 0; level++)
    parts = parts.flatMap((part) => Object.values(part).filter((inner) => typeof inner === "object" && inner !== null));
  return parts.length > 0;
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
        throw damaged(`${converter} contains ${JSON.stringify(written).slice(0, 80)}, which is not a valid wire form`);
      forms.set(written, { ...written });
    }
    return forms.get(written)!;
  }
  const root = formOf(type);
  for (const form of forms.values()) Object.assign(form, mapParts(form, formOf));
  checkUnions(forms.values(), converter);
  return { root, maxDepth };
}

/**
 * Refuses unions that contain themselves or are too deep or too large. `nestsTooDeeply` misses nesting through names.
 */
function checkUnions(forms: Iterable<Form>, converter: string): void {
  const sizes = new Map<Form, { readonly levels: number; readonly members: number }>();
  const open = new Set<Form>();
  const tooDeep = (): BadLock => damaged(`the unions of ${converter} are nested too deeply`);
  function sizeOf(form: Form): { levels: number; members: number } {
    if (form.kind !== "union") return { levels: 0, members: 1 };
    if (open.has(form)) throw damaged(`a union of ${converter} is its own member`);
    if (!sizes.has(form)) {
      if (open.add(form).size > MOST_LEVELS) throw tooDeep();
      const inner = form.members.map(sizeOf);
      open.delete(form);
      const levels = 1 + inner.reduce((most, one) => Math.max(most, one.levels), 0);
      const members = inner.reduce((sum, one) => sum + one.members, 1);
      if (levels > MOST_LEVELS || members > MOST_MEMBERS) throw tooDeep();
      sizes.set(form, { levels, members });
    }
    return sizes.get(form)!;
  }
  for (const form of forms) sizeOf(form);
}
