// A dictionary keyed by a union: converted as a whole, then read and built without a cast.
import { deriveConverter, deriveDict, type As, type Int } from "derive-converter/macro";

type CatName = "miffy" | As<"boris", "Boris II"> | "mordred";

interface CatInfo {
  age: Int;
  breed: string;
}

const converter = deriveConverter<Record<CatName, CatInfo>>();
const byName = deriveDict<CatName>();

const register = {
  mordred: { age: 16, breed: "British Shorthair" },
  "Boris II": { age: 5, breed: "Maine Coon" },
  miffy: { age: 10, breed: "Persian" },
};

const cats = converter.parse(register);
for (const [name, { age, breed }] of byName.entries(cats)) console.log(`${name} is a ${breed} of ${age}`);

const nextYear = byName.map(cats, (cat) => ({ ...cat, age: cat.age + 1 }));
console.log(`Next year: ${JSON.stringify(converter.toJs(nextYear))}`);

const meals = byName.empty<number>();
byName.set(meals, "boris", 2);
const hungry = byName.keys(cats).filter((name) => byName.get(meals, name) === undefined);
console.log(`Not fed yet: ${hungry.join(", ")}`);

const result = converter.decode({ miffy: register.miffy, "Boris II": { age: "5", breed: "Maine Coon" } });
if (!result.ok) for (const issue of result.issues) console.log(`Refused: ${issue.message}`);
