import type { ReactNode } from 'react';
import { InputError } from '../api/problems';
import type { Algorithm, RangeInput, RunSettingsInput, SearchSpace } from '../generated/graphql';
import type { Texts } from '../ui/address';
import { CheckField, Field } from '../ui/fields';
import { readNumber } from '../ui/numbers';

export const SEARCH_SPACES: Record<SearchSpace, string> = {
  PER_ENCAPSULATION: 'Each encapsulation',
  BALANCED: 'Balanced, four variables',
};

export const ALGORITHMS: Record<Algorithm, string> = { IMPROVED_NSGA2: 'Improved NSGA-II', NSGA2: 'Standard NSGA-II' };

const COUNTS = { generations: 'Generations', populationSize: 'Population', archiveSize: 'Largest front', seed: 'Seed' };

export const BOUNDS = [
  { key: 'encapsulationCount', label: 'Encapsulations', unit: undefined },
  { key: 'strands', label: 'Strands', unit: undefined },
  { key: 'innerDiameterMm', label: 'Inner diameter', unit: 'mm' },
  { key: 'meanWireDiameterMm', label: 'Mean wire diameter', unit: 'mm' },
] as const;

export const RUN_SETTING_NAMES = [
  'searchSpace',
  'algorithm',
  'seedFromHistory',
  ...Object.keys(COUNTS),
  ...BOUNDS.map(({ key }) => `bounds.${key}`),
];

function readRange(name: string, text = '', whole: boolean): RangeInput | undefined {
  if (!text.trim()) return undefined;
  const ends = text.split(/[-–]|\bto\b/).map((end) => readNumber(name, end, { whole }));
  const [min, max] = [ends[0], ends.at(-1)];
  if (min === undefined || max === undefined || ends.length > 2)
    throw new InputError(name, 'must be one number, or a range such as 2-4.');
  return { min, max };
}

export function readRunSettings(texts: Texts): RunSettingsInput {
  const counts = Object.keys(COUNTS).map((name) => [name, readNumber(name, texts[name], { whole: true })]);
  const bounds = BOUNDS.map(({ key, unit }) => [key, readRange(`bounds.${key}`, texts[`bounds.${key}`], !unit)]);
  return {
    ...Object.fromEntries(counts),
    searchSpace: (texts.searchSpace || undefined) as SearchSpace | undefined,
    algorithm: (texts.algorithm || undefined) as Algorithm | undefined,
    seedFromHistory: !!texts.seedFromHistory,
    bounds: Object.fromEntries(bounds),
  };
}

/** What stays blank, the server derives from the rating. */
export function RunSettingInputs(): ReactNode {
  return (
    <div className="field-grid">
      <Field name="searchSpace" label="Search space" options={SEARCH_SPACES} />
      <Field name="algorithm" label="Algorithm" options={ALGORITHMS} />
      {Object.entries(COUNTS).map(([name, label]) => (
        <Field key={name} name={name} label={label} placeholder={name === 'seed' ? 'random' : 'automatic'} />
      ))}
      {BOUNDS.map(({ key, label, unit }) => (
        <Field
          key={key}
          name={`bounds.${key}`}
          label={label}
          unit={unit}
          kind="text"
          placeholder="automatic, or min-max"
        />
      ))}
      <div className="wide">
        <CheckField name="seedFromHistory" label="Start from similar past designs" />
      </div>
    </div>
  );
}
