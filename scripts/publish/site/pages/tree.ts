import { extend, ITEM } from "../../../syntax/text/path.js";
import { severalKinds } from "../../../model/kinds.js";
import type { Shape, Child } from "../../../model/shape.js";
import type { Type } from "../../../model/types.js";
import type { Reference } from "../../reference/reference.js";
import { visibleName } from "../shared/html.js";
import type { Addresses } from "../shared/addresses.js";
import type { Levels, Row, Trail } from "./tree-view.js";

/**
 * The navigation tree. A recursive schema has endless paths, so this is a graph with one level for
 * each shape, and a page unfolds only the branch that leads to it.
 */
export interface Tree {
  readonly levels: Levels;
  trailTo(type: Type): Trail;
}

interface Position {
  readonly index: number;
  readonly above: Position | undefined;
}

export function treeOf(reference: Reference, addresses: Addresses): Tree {
  const top = reference.model.top.shape;
  const queue: { shape: Shape; position?: Position }[] = [{ shape: top }];
  const levelOf = new Map([[top, 0]]);
  const positions = new Map<Type, Position | undefined>(top.types.map((t) => [t, undefined]));

  function rowOf(shape: Shape, child: Child, position: Position): Row {
    const property =
      child.step === ITEM || child.open ? undefined : shape.properties.get(child.step);
    const passed = collapsedSteps(child);
    for (const type of passed.flatMap((each) => each.shape.types)) {
      if (!positions.has(type)) positions.set(type, position);
    }
    const end = (passed.at(-1) ?? child).shape;
    const isBranch = childrenWithRows(end).length > 0;
    if (isBranch && !levelOf.has(end)) levelOf.set(end, queue.push({ shape: end, position }) - 1);
    const [type] = isBranch ? end.types : [];
    const target = type ?? property ?? child.shape.types[0] ?? reference.model.types.root;
    const steps = isBranch ? passed.slice(1) : [];
    return {
      name: child.step === ITEM ? "[]" : visibleName(child.step),
      href: addresses.of(target),
      suffix: steps.reduce((path, { step }) => extend(path, step), "") || undefined,
      experimental: (property && reference.propertyEntry(property).experimental) || undefined,
      level: isBranch ? levelOf.get(end) : undefined,
    };
  }

  // Several kinds are the top level, each with its keys below it.
  const kinds = severalKinds(reference.model).map(({ name, model }): Child => ({
    step: name,
    shape: model.top.shape,
    open: true,
  }));
  const levels: Row[][] = [];
  for (const { shape, position: above } of queue) {
    const children = levels.length === 0 && kinds.length > 0 ? kinds : childrenWithRows(shape);
    levels.push(children.map((child, index) => rowOf(shape, child, { index, above })));
  }
  return {
    levels,
    trailTo(type) {
      const trail: number[] = [];
      for (let at = positions.get(type); at; at = at.above) trail.push(at.index);
      return trail.reverse();
    },
  };
}

/** A shape's keys, and its items or users' own keys where these have keys in turn. */
function childrenWithRows(shape: Shape): Child[] {
  return shape.children.filter(
    (child) => (child.step !== ITEM && !child.open) || leadsToKeys(child.shape),
  );
}

function leadsToKeys(start: Shape): boolean {
  const shapes = new Set([start]);
  for (const { properties, children } of shapes) {
    if (properties.size > 0) return true;
    for (const { shape } of children) shapes.add(shape);
  }
  return false;
}

/** A list or a mapping of names has no row of its own: `processors[]` opens on an item's keys. */
function collapsedSteps(first: Child): Child[] {
  const passed = [first];
  for (const { shape } of passed) {
    if (shape.properties.size > 0) break;
    const toKeys = childrenWithRows(shape);
    const [next, other] = toKeys.length > 0 ? toKeys : shape.children;
    if (next && !other && !passed.some((child) => child.shape === next.shape)) passed.push(next);
  }
  return passed;
}
