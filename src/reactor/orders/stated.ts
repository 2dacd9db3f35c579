/** Values by their dotted path, such as `limits.maxHeightMm`. A later source overrides an earlier one by spreading. */
export type Stated = Record<string, unknown>;

/** The paths must come from a table of fields, never straight from a user. */
export function treeOf(stated: Stated): Record<string, unknown> {
  const tree: Record<string, unknown> = {};
  for (const [path, value] of Object.entries(stated)) {
    const names = path.split('.');
    const group = names.slice(0, -1).reduce((outer, name) => (outer[name] ??= {}) as typeof tree, tree);
    group[names[names.length - 1]] = value;
  }
  return tree;
}

/** Lists stay whole. */
export function statedOf(tree: object, prefix = ''): Stated {
  const entries = Object.entries(tree).flatMap(([name, value]: [string, unknown]) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.entries(statedOf(value, `${prefix}${name}.`))
      : [[prefix + name, value]],
  );
  return Object.fromEntries(entries);
}

export function keptWhere(stated: Stated, keep: (path: string, value: unknown) => boolean): Stated {
  return Object.fromEntries(Object.entries(stated).filter(([path, value]) => keep(path, value)));
}
