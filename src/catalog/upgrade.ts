// All stored requirements, settings and sheets are read through here, whichever version wrote them.
// A field that only gains a default needs no new version. Raise it, and add a step, when stored data changes its shape.
import type { Prisma } from '../db/generated/client';
import { UserError } from '../errors';
import { phrase } from '../i18n';
import { violationsOf } from '../reactor/margins';
import { REQUIREMENT_FIELDS } from '../reactor/requirements';
import type { CalculationSheet, Requirements } from '../reactor/types';
import { worksOf } from '../reactor/works';
import type { RunSettings } from '../search';

/** Data without a version is of version 1, which 0.1.0 wrote. */
export const DATA_VERSION = 2;

type Tree = Record<string, unknown>;
type Step = (stored: Tree) => Tree;

/** `steps[0]` leads from version 1 to 2. */
function upgrade(stored: object, version: number, steps: Step[]): Tree {
  checkVersion(version);
  return steps.slice(version - 1).reduce((data, step) => step(data), stored as Tree);
}

export function checkVersion(version: number): void {
  if (version <= DATA_VERSION) return;
  throw new UserError(
    'CONFLICT',
    phrase(
      'This was stored as version {{version}} of the data, and this Aircore reads up to {{known}}. Upgrade Aircore.',
      {
        version,
        known: DATA_VERSION,
      },
    ),
  );
}

/** Requirements or settings, as a JSON column takes them. */
export function versioned(data: Requirements | RunSettings): Prisma.InputJsonObject {
  return { ...data, version: DATA_VERSION } as unknown as Prisma.InputJsonObject;
}

function upgradeJson(stored: unknown, steps: Step[]): Tree {
  const { version = 1, ...data } = stored as { version?: number };
  return upgrade(data, version, steps);
}

/** An omitted field always means its default, so that is what data gets which is older than the field. */
function withDefault(tree: Tree, [name, ...rest]: string[], fallback: unknown): Tree {
  const value = tree[name];
  if (value === undefined) return { ...tree, [name]: rest.length === 0 ? fallback : null };
  if (value === null || rest.length === 0) return tree;
  const inner = withDefault(value as Tree, rest, fallback);
  return inner === value ? tree : { ...tree, [name]: inner };
}

const DEFAULTS = REQUIREMENT_FIELDS.map((field) => ({ path: field.path.split('.'), fallback: field.default ?? null }));

/** Nothing is checked again: what was once accepted stays readable. */
export function readRequirements(stored: unknown): Requirements {
  const filled = DEFAULTS.reduce(
    (tree, { path, fallback }) => withDefault(tree, path, fallback),
    upgradeJson(stored, []),
  );
  return filled as unknown as Requirements;
}

export function readSettings(stored: unknown): RunSettings {
  const settings = upgradeJson(stored, [(old) => ({ objective: 'MASS', ...old })]);
  return withDefault(settings, ['operators', 'boundaryProbability'], 0) as unknown as RunSettings;
}

/** No figure changes. Those that follow from the stored ones by their definition are added, and the others are null. */
function sheetFromVersion1(stored: Tree): Tree {
  const old = stored as unknown as CalculationSheet;
  const forces = { hoopStressMpa: null, axialCompressionKn: null };
  const figures = {
    ...old,
    ...forces,
    ...worksOf(old.requirements, old.encapsulations),
    ...{ maxHotSpotRiseK: null, thermalRunaway: false, faultTurnVoltageV: null, asBuilt: null, set: null, phase: null },
    encapsulations: old.encapsulations.map((each) => ({
      ...each,
      ...forces,
      ...{ heatW: null, hotSpotRiseK: null, riseProfileK: null },
    })),
  };
  return {
    ...figures,
    violations: violationsOf(figures),
    warnings: (stored.warnings as string[]).map((text) => ({ code: 'STORED_TEXT', values: { text } })),
    methods: (stored.methods as Tree[]).map((values) => ({ code: 'STORED_TEXT', values })),
  };
}

export function readSheet(stored: { requirements?: unknown }, version: number): CalculationSheet {
  const sheet = { ...stored, requirements: readRequirements(stored.requirements) };
  return upgrade(sheet, version, [sheetFromVersion1]) as unknown as CalculationSheet;
}
