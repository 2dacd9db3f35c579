import type { ReactNode } from 'react';
import { useData } from '../api/hooks';
import { InputError } from '../api/problems';
import * as api from '../generated/graphql';
import type { Texts } from '../ui/address';
import { Field } from '../ui/fields';
import { readNumber } from '../ui/numbers';
import { INTENTS, ORIGINS, RATING_QUANTITIES } from '../ui/words';

export interface Quantity {
  key: string;
  label: string;
  unit: string;
}

export const DESIGN_QUANTITIES: Quantity[] = [
  { key: 'massKg', label: 'Mass', unit: 'kg' },
  { key: 'lossW', label: 'Loss', unit: 'W' },
  { key: 'outerDiameterMm', label: 'Outer diameter', unit: 'mm' },
  { key: 'heightMm', label: 'Height', unit: 'mm' },
];

const BACKWARDS = 'comes before the start of its range. Swap the two.';

function readRanges(texts: Texts, quantities: readonly Quantity[]): Record<string, api.IntervalInput> {
  const ranges = quantities.flatMap(({ key }) => {
    const [min, max] = [`${key}.min`, `${key}.max`].map((name) => readNumber(name, texts[name]));
    if (min !== undefined && max !== undefined && max < min) throw new InputError(`${key}.max`, BACKWARDS);
    return (min ?? max) === undefined ? [] : [[key, { min, max }]];
  });
  return Object.fromEntries(ranges);
}

/** An address may hold anything, so a choice counts only if it is one of those offered. */
export function oneOf<Choice extends string>(choices: Record<Choice, string>, text = ''): Choice | undefined {
  return Object.hasOwn(choices, text) ? (text as Choice) : undefined;
}

function instant(day: string | undefined, time: string): string | undefined {
  const date = new Date(`${day}T${time}`);
  return /^\d{4}-/.test(day ?? '') && !Number.isNaN(date.getTime()) ? date.toISOString() : undefined;
}

export function readSpecificationFilter(texts: Texts): api.SpecificationFilter {
  return {
    text: texts.text?.trim() || undefined,
    projectIds: texts.project ? [texts.project] : undefined,
    rating: readRanges(texts, RATING_QUANTITIES),
    includeArchived: !!texts.archived,
  };
}

export function readDesignFilter(texts: Texts): api.DesignFilter {
  const [min, max] = [instant(texts['createdAt.min'], '00:00'), instant(texts['createdAt.max'], '23:59:59.999')];
  if (min && max && max < min) throw new InputError('createdAt.max', BACKWARDS);
  return {
    ...readSpecificationFilter(texts),
    ...readRanges(texts, DESIGN_QUANTITIES),
    specificationIds: texts.specification ? [texts.specification] : undefined,
    createdAt: (min ?? max) ? { min, max } : undefined,
    origin: oneOf(ORIGINS, texts.origin),
    feasible: texts.feasible ? texts.feasible === 'yes' : undefined,
    selected: texts.selected ? texts.selected !== 'no' : undefined,
    intent: oneOf(INTENTS, texts.selected),
  };
}

export function RangeFields({ quantities }: { quantities: readonly Quantity[] }): ReactNode {
  return quantities.map(({ key, label, unit }) => (
    <fieldset key={key} className="range">
      <legend>
        {label} <span className="unit">{unit}</span>
      </legend>
      <Field name={`${key}.min`} label={`Lowest ${label.toLowerCase()}`} placeholder="from" />
      <Field name={`${key}.max`} label={`Highest ${label.toLowerCase()}`} placeholder="to" />
    </fieldset>
  ));
}

export function ScopeFields(): ReactNode {
  const projects = useData(api.ProjectChoicesDocument, {}).data?.projects.nodes ?? [];
  return (
    <>
      <Field name="text" label="Text" kind="search" placeholder="in names and notes" />
      <Field
        name="project"
        label="Project"
        options={[['', 'All projects'], ...projects.map(({ id, name }): [string, string] => [id, name])]}
      />
      <RangeFields quantities={RATING_QUANTITIES} />
    </>
  );
}
