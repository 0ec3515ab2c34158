import { isPlainObject } from "../source/describe-value.js";

/** The way to one derivative: `["pages", 0]` for `derivatives.pages[0]`. */
export type DerivativePath = readonly (string | number)[];

export type IsLeaf<T> = (value: unknown) => value is T;

/** Copies nested objects and arrays with each leaf replaced. Anything that is neither stays as it is. */
export function mapTree<T>(
  tree: unknown,
  isLeaf: IsLeaf<T>,
  replace: (leaf: T, path: DerivativePath) => unknown,
  path: DerivativePath = [],
): unknown {
  if (isLeaf(tree)) return replace(tree, path);
  if (Array.isArray(tree)) return tree.map((branch, index) => mapTree(branch, isLeaf, replace, [...path, index]));
  if (!isPlainObject(tree)) return tree;
  // Several times as fast as Object.fromEntries. Spreading first makes even "__proto__" an ordinary key to assign to.
  const copy = { ...tree };
  for (const name of Object.keys(copy)) copy[name] = mapTree(copy[name], isLeaf, replace, [...path, name]);
  return copy;
}

export function leavesOf<T>(tree: unknown, isLeaf: IsLeaf<T>): [leaf: T, path: DerivativePath][] {
  const leaves: [T, DerivativePath][] = [];
  mapTree(tree, isLeaf, (leaf, path) => leaves.push([leaf, path]));
  return leaves;
}

export function branchAt(tree: unknown, path: DerivativePath): unknown {
  return path.reduce(
    (branch, step) =>
      typeof branch === "object" && branch !== null && Object.hasOwn(branch, step)
        ? (branch as Record<string | number, unknown>)[step]
        : undefined,
    tree,
  );
}

/** Merges nested plain objects. Elsewhere, and wherever `isLeaf` says so, `addition` wins. */
export function deepMerge(
  base: unknown,
  addition: unknown,
  isLeaf: (value: unknown) => boolean = () => false,
): unknown {
  if (!isPlainObject(base) || !isPlainObject(addition) || isLeaf(base) || isLeaf(addition)) return addition;
  const merged = Object.entries(addition).map(([name, value]) => [
    name,
    deepMerge(branchAt(base, [name]), value, isLeaf),
  ]);
  return { ...base, ...Object.fromEntries(merged) };
}
