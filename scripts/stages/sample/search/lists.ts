import type { NormalForm } from "../../../schema/normal/form.js";
import { schemasOf } from "../../../schema/normal/keywords.js";
import type { Schema } from "../../../schema/read/schema.js";
import { extend, ITEM } from "../../../syntax/text/path.js";
import { toJson, type Data } from "../../../syntax/yaml/data.js";
import { fullCoverage, highest } from "./coverage.js";
import { gapsIn, type Finder, type Goal, type Paths } from "./goal.js";
import { not, otherThan } from "./made-schemas.js";
import { MAX_FILLERS } from "./mappings.js";

/** What one item must have besides the list's schemas for its position. */
interface Demand {
  readonly schemas: readonly Schema[];
  readonly wanted: Paths;
}

const NO_DEMAND: Demand = { schemas: [], wanted: [] };

/** The shortest list with what it must contain and what is wanted. These share an item if they can. */
export function listFor(form: NormalForm, goal: Goal, finder: Finder): Data {
  const demands: (Demand | undefined)[] = [];
  const joined = (index: number, more: Demand): Demand => {
    const { schemas, wanted } = demands[index] ?? NO_DEMAND;
    return { schemas: [...schemas, ...more.schemas], wanted: [...wanted, ...more.wanted] };
  };
  const schemasAt = (index: number, { schemas }: Demand): Schema[] => [
    ...schemasOf(form.prefixItems[index] ?? form.items),
    ...schemas,
  ];
  const itemAt = (index: number, demand: Demand): Data =>
    finder.find({
      schemas: schemasAt(index, demand),
      path: extend(goal.path, ITEM),
      wanted: demand.wanted,
    });

  /** Gives a demand to the first item in which it makes no more gaps than elsewhere. */
  function assign(demand: Demand): void {
    const length = Math.min(
      Math.max(demands.length, form.prefixItems.length) + 1,
      Number(form.maximum?.value ?? Infinity),
    );
    const free = [...Array(Math.max(length, 1)).keys()].filter(
      (index) => !demand.schemas.some((schema) => demands[index]?.schemas.includes(schema)),
    );
    const [steps = []] = demand.wanted;
    const fitting = highest(free, (index) =>
      fullCoverage(schemasAt(index, joined(index, NO_DEMAND)), steps),
    );
    const added = (index: number): number => {
      const before = demands[index] ? gapsIn(itemAt(index, demands[index])).length : 0;
      const after = itemAt(index, joined(index, demand));
      return after.unknown ? Infinity : gapsIn(after).length - before;
    };
    const index =
      fitting.find((each) => added(each) <= 0) ?? highest(fitting, (each) => -added(each))[0];
    if (index !== undefined) demands[index] = joined(index, demand);
  }

  for (const [step, ...rest] of goal.wanted) {
    if (typeof step !== "number") continue;
    const index = Math.min(step, MAX_FILLERS);
    demands[index] = joined(index, { schemas: [], wanted: [rest] });
  }
  for (const { value, by } of form.contains) {
    const amount = Math.min(Number(by.checks.minContains ?? 1), MAX_FILLERS);
    for (let count = 0; count < amount; count++) assign({ schemas: [value], wanted: [] });
  }
  for (const [step, ...rest] of goal.wanted)
    if (step === ITEM) assign({ schemas: [], wanted: [rest] });

  const isUnique = form.uniqueItems.some(({ value }) => value);
  const limited = schemasOf(form.contains.filter(({ by }) => by.checks.maxContains !== undefined));
  const length = Math.max(demands.length, Math.min(Number(form.minimum?.value ?? 0), MAX_FILLERS));
  const items: Data[] = [];
  for (let index = 0; index < length; index++) {
    const avoided = limited.filter((schema) => !demands[index]?.schemas.includes(schema)).map(not);
    const earlier = otherThan(isUnique ? items.filter(({ unknown }) => !unknown).map(toJson) : []);
    items.push(itemAt(index, joined(index, { schemas: [...avoided, ...earlier], wanted: [] })));
  }
  return { kind: "list", offset: 0, items };
}
