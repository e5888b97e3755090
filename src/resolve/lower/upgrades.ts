// Gives fields the keys and defaults that version 0.1.0 did not find for them. A field does not get a key or a
// default that could make its type fail to compile, or change how data that is already stored is read.
import { matchesPattern } from "../../ir/patterns";
import type { Field, Index, RecordShape, Shape } from "../../ir/shape";
import { tagField, writtenShapesIn } from "../../ir/written";
import { competitionsOf, isRequired, mayBeTag, tagsDiffer, type Competition, type Outlook } from "./competitors";
import { keepsMarkers } from "./default-values";
import type { Mutable } from "./objects";

/** The keys and default that a field would have if compatibility with version 0.1.0 did not matter. */
export type Upgrade = Pick<Field, "keys" | "isEntry" | "default">;

export function changes(upgrade: Upgrade, field: Field): boolean {
  return newKeys(upgrade, field).length > 0 || upgrade.default?.value !== field.default?.value;
}

export function applyUpgrades(root: Shape, wanted: ReadonlyMap<Field, Upgrade>): void {
  if (wanted.size === 0) return;
  const upgrades = new Upgrades(wanted);
  const shapes = writtenShapesIn(root);
  const records = shapes.filter(
    (shape): shape is RecordShape => shape.kind === "record" && shape.fields.some((field) => wanted.has(field)),
  );
  for (const shape of shapes) upgrades.respectMarkers(shape);
  for (const record of records) upgrades.respectRecord(record);
  const competitions = competitionsOf(records, shapes, upgrades);
  for (const competition of competitions) upgrades.respectCompetitor(competition);
  // When one field keeps its old key, another may have to keep its own too. So repeat until nothing changes.
  while (competitions.filter((competition) => upgrades.keepInStep(competition)).length > 0);
  upgrades.apply();
}

/** Returns the keys that the field reads, or writes, only after the upgrade. */
function newKeys({ keys }: Upgrade, field: Field): string[] {
  return keys.filter((key) => !field.keys.includes(key) || (key === keys[0] && key !== field.keys[0]));
}

function takesKey({ key }: Index, text: string): boolean {
  return key.kind === "template" ? matchesPattern(key, text) : key.type === "string" || String(Number(text)) === text;
}

/** Starts with every wanted upgrade. Its methods then drop each new key or default that would be unsafe. */
class Upgrades implements Outlook {
  private readonly remaining: Map<Field, Upgrade>;

  constructor(private readonly wanted: ReadonlyMap<Field, Upgrade>) {
    this.remaining = new Map(wanted);
    for (const [field, upgrade] of wanted) {
      if (upgrade.default && !keepsMarkers(field.shape, upgrade.default.value))
        this.remaining.set(field, { ...upgrade, default: field.default });
    }
  }

  readonly keysOf = (field: Field): string[] => [
    ...field.keys,
    ...(field.formerKeys ?? []),
    ...(this.wanted.get(field)?.keys ?? []),
  ];

  readonly hasDefault = (field: Field): boolean => !!(field.default ?? this.wanted.get(field)?.default);

  /**
   * Drops the upgrades that a marker rules out. The fields of an `Unboxed` case have no wire keys and take no default.
   * A tag that is not a field on the wire takes no default either.
   */
  respectMarkers(shape: Shape): void {
    if (shape.kind === "unboxed" && shape.box.kind === "record")
      for (const field of shape.box.fields) this.remaining.delete(field);
    for (const member of shape.kind === "union" ? shape.members : []) {
      const tag = member.tag === undefined ? undefined : tagField(member.shape, member.tag);
      if (tag && (member.external || member.shape.kind === "namedCatch")) this.dropDefault(tag);
    }
  }

  /** Drops a new key if another field has it, or if an index signature may have written an entry under it. */
  respectRecord({ fields, indexes }: RecordShape): void {
    const owners = new Map<string, number>();
    for (const key of fields.flatMap((field) => [...new Set(this.keysOf(field))]))
      owners.set(key, (owners.get(key) ?? 0) + 1);
    for (const field of fields) {
      // A key after the first is safe on a required field: the first is always present, so the others are never read.
      const mayReadEntry = (key: string): boolean =>
        indexes.some((index) => takesKey(index, key)) && (key === this.writtenKey(field) || !isRequired(field, this));
      this.dropKeys(field, (key) => owners.get(key) !== 1 || mayReadEntry(key));
    }
  }

  /** In `A | { y: Int }`, a field of `A` must not start to read `y`, unless something else tells the two apart. */
  respectCompetitor({ record, other, isSettled }: Competition): void {
    for (const field of record.fields.filter((each) => this.remaining.has(each))) {
      const twin = tagField(other, field.name);
      // A default on a tag affects only inputs without the tag. That is safe if the other case requires its tag.
      const isSafe = twin && tagsDiffer(field, twin) ? isRequired(twin, this) : isSettled;
      if (!isSafe) this.dropDefault(field);
      if (other.kind !== "record") {
        this.dropKeys(field, () => !isSettled);
        continue;
      }
      // Tags and former spellings are compared across the whole union, even between members that are told apart.
      const reachesAll = (each: Field): boolean => mayBeTag(each) || !!each.formerKeys;
      const clashes = (rival: Field): boolean =>
        rival.name === field.name
          ? !isSettled && rival.keys[0] !== field.keys[0]
          : !isSettled || reachesAll(field) || reachesAll(rival);
      const taken = new Set(other.fields.filter(clashes).flatMap(this.keysOf));
      this.dropKeys(field, (key) => taken.has(key) || (!isSettled && other.indexes.some((one) => takesKey(one, key))));
    }
  }

  /**
   * Makes two members that wrote a field under the same key keep doing so. Returns whether a field lost its new key.
   */
  keepInStep({ record, other, isSettled }: Competition): boolean {
    if (other.kind !== "record") return false;
    const parting = record.fields.filter((field) => {
      if (this.writtenKey(field) === field.keys[0] || (isSettled && !mayBeTag(field))) return false;
      const twin = other.fields.find(({ name }) => name === field.name);
      return twin?.keys[0] === field.keys[0] && this.writtenKey(twin) !== this.writtenKey(field);
    });
    for (const field of parting) this.dropKeys(field, () => true);
    return parting.length > 0;
  }

  /** Applies the remaining upgrades. A field's old keys are still read, after the new ones. */
  apply(): void {
    for (const [field, upgrade] of this.remaining) {
      const [first, ...others] = new Set([...upgrade.keys, ...field.keys]);
      const upgraded: Mutable<Field> = field;
      upgraded.keys = [first, ...others];
      upgraded.isEntry = upgrade.isEntry;
      upgraded.default = upgrade.default;
    }
  }

  private writtenKey(field: Field): string {
    return (this.remaining.get(field) ?? field).keys[0];
  }

  /** Drops the new keys that are taken. If the key to be written is taken, the field keeps only its old keys. */
  private dropKeys(field: Field, isTaken: (key: string) => boolean): void {
    const upgrade = this.remaining.get(field);
    const taken = upgrade ? newKeys(upgrade, field).filter(isTaken) : [];
    if (!upgrade || taken.length === 0) return;
    const [first, ...others] = upgrade.keys;
    this.remaining.set(
      field,
      taken.includes(first)
        ? { ...upgrade, keys: field.keys, isEntry: field.isEntry }
        : { ...upgrade, keys: [first, ...others.filter((key) => !taken.includes(key))] },
    );
  }

  private dropDefault(field: Field): void {
    const upgrade = this.remaining.get(field);
    if (upgrade && !field.default) this.remaining.set(field, { ...upgrade, default: undefined });
  }
}
