import type { ReactNode } from 'react';
import type * as api from '../generated/graphql';
import { msg, t, worded } from '../i18n';
import type { Texts } from '../ui/address';
import { CheckField, Field } from '../ui/fields';
import { readAll, readNumber, readRange } from '../ui/numbers';

export const OBJECTIVES = worded<api.Objective>({ MASS: msg('Conductor mass'), WORKS_COST: msg('Works cost') });
export const SEARCH_SPACES = worded<api.SearchSpace>({
  PER_ENCAPSULATION: msg('Each encapsulation'),
  BALANCED: msg('Balanced, four variables'),
});
export const ALGORITHMS = worded<api.Algorithm>({
  IMPROVED_NSGA2: msg('Improved NSGA-II'),
  NSGA2: msg('Standard NSGA-II'),
});

const CHOSEN = ['objective', 'searchSpace', 'algorithm'] as const;
const COUNTS = worded({
  generations: msg('Generations'),
  populationSize: msg('Population'),
  archiveSize: msg('Most designs on the front'),
  seed: msg('Seed'),
});

export const BOUNDS = [
  { key: 'encapsulationCount', label: msg('Encapsulations'), unit: undefined },
  { key: 'strands', label: msg('Strands'), unit: undefined },
  { key: 'innerDiameterMm', label: msg('Inner diameter'), unit: 'mm' },
  { key: 'meanWireDiameterMm', label: msg('Mean wire diameter'), unit: 'mm' },
] as const;

export const RUN_SETTING_NAMES = [
  ...CHOSEN,
  'seedFromHistory',
  ...Object.keys(COUNTS),
  ...BOUNDS.map(({ key }) => `bounds.${key}`),
];

export function readRunSettings(texts: Texts): api.RunSettingsInput {
  const counts = Object.keys(COUNTS).map((name) => [name, () => readNumber(name, texts[name], { whole: true })]);
  const bounds = BOUNDS.map(({ key, unit }) => [
    key,
    () => readRange(`bounds.${key}`, texts[`bounds.${key}`], { unit, whole: !unit }),
  ]);
  return {
    ...Object.fromEntries(CHOSEN.map((name) => [name, texts[name] || undefined])),
    ...readAll<api.RunSettingsInput>({
      ...Object.fromEntries(counts),
      bounds: () => readAll(Object.fromEntries(bounds)),
    }),
    seedFromHistory: !!texts.seedFromHistory,
  };
}

function boundTexts(settings: api.RunSettingsFragment | undefined, keep: (min: number, max: number) => boolean): Texts {
  const texts = BOUNDS.flatMap(({ key }) => {
    if (!settings) return [];
    const { min, max } = settings.bounds[key];
    return keep(min, max) ? [[`bounds.${key}`, min === max ? String(min) : `${min}-${max}`]] : [];
  });
  return Object.fromEntries(texts);
}

/** For a copy of the specification. Its other bounds follow from its own requirements. */
export function fixedBounds(settings: api.RunSettingsFragment | undefined): Texts {
  return boundTexts(settings, (min, max) => min === max);
}

/** All but the seed, with which a run would only repeat itself. */
export function settingTexts(settings: api.RunSettingsFragment): Texts {
  const { objective, searchSpace, algorithm, generations, populationSize, archiveSize, seedFromHistory } = settings;
  const counts = Object.entries({ generations, populationSize, archiveSize }).map(([name, count]) => [
    name,
    String(count),
  ]);
  return {
    ...{ objective, searchSpace, algorithm, seedFromHistory: seedFromHistory ? 'yes' : '' },
    ...Object.fromEntries(counts),
    ...boundTexts(settings, () => true),
  };
}

/** What stays blank, the server derives from the rating. */
export function RunSettingInputs({ automatic = true }: { automatic?: boolean }): ReactNode {
  const objectives = { ...(automatic && { '': t('Works cost, if there are prices') }), ...OBJECTIVES };
  return (
    <div className="field-grid">
      <Field name="objective" label={t('Trade loss against')} options={objectives} className="wide" />
      <Field name="searchSpace" label={t('Search space')} options={SEARCH_SPACES} />
      <Field name="algorithm" label={t('Algorithm')} options={ALGORITHMS} />
      {Object.entries(COUNTS).map(([name, label]) => (
        <Field key={name} name={name} label={label} placeholder={name === 'seed' ? t('random') : t('automatic')} />
      ))}
      {BOUNDS.map(({ key, label, unit }) => (
        <Field key={key} name={`bounds.${key}`} label={t(label)} unit={unit} placeholder={t('automatic, or from-to')} />
      ))}
      <div className="wide">
        <CheckField name="seedFromHistory" label={t('Start from similar past designs')} />
      </div>
    </div>
  );
}
