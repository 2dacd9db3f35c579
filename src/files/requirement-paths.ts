// Files and flags give requirements one value at a time, each under a dotted path such as "limits.maxHeightMm".
import type { RequirementsInput } from '../reactor/types';

/** Requirements of which any part may be missing, the rating too. */
export type PartialRequirements = Partial<Omit<RequirementsInput, 'rating'>> & {
  rating?: Partial<RequirementsInput['rating']>;
};

type Tree = Record<string, unknown>;

/** In the order in which they define a rating. */
export const RATING_QUANTITIES = ['inductanceMh', 'currentA', 'voltageV', 'powerKvar'].map((name) => `rating.${name}`);

export function valueAt(requirements: object, path: string): unknown {
  return path
    .split('.')
    .reduce<unknown>((tree, name) => (tree === null ? null : (tree as Tree | undefined)?.[name]), requirements);
}

export function withValueAt<Requirements extends object>(
  requirements: Requirements,
  path: string,
  value: unknown,
): Requirements {
  const [name, ...rest] = path.split('.');
  const inner = (requirements as Tree)[name] ?? {};
  return { ...requirements, [name]: rest.length > 0 ? withValueAt(inner, rest.join('.'), value) : value };
}

/**
 * The quantities that make the rating, from sources in order of precedence: all that the first gives, and from the
 * later ones only as many as make two. So one new quantity can replace part of a whole rating without contradicting it.
 */
export function chooseRating<Source>(
  sources: Source[],
  gives: (source: Source, path: string) => boolean,
): Map<string, Source> {
  const chosen = new Map<string, Source>();
  for (const source of sources) {
    const room = chosen.size === 0 ? RATING_QUANTITIES.length : Math.max(0, 2 - chosen.size);
    const offered = RATING_QUANTITIES.filter((path) => !chosen.has(path) && gives(source, path));
    for (const path of offered.slice(0, room)) chosen.set(path, source);
  }
  return chosen;
}
