import type { ReactNode } from 'react';
import { useData } from '../api/hooks';
import { InputError } from '../api/problems';
import { STATES } from '../design/design-badges';
import * as api from '../generated/graphql';
import { msg, t, worded } from '../i18n';
import type { Texts } from '../ui/address';
import { Field } from '../ui/fields';
import { readNumber } from '../ui/numbers';
import { INTENTS, ORIGINS, RATING_QUANTITIES, REACTOR_KINDS } from '../ui/words';

export interface Quantity {
  key: string;
  label: string;
  unit?: string;
}

export const DESIGN_QUANTITIES: Quantity[] = [
  { key: 'innerDiameterMm', label: msg('Inner diameter'), unit: 'mm' },
  { key: 'worksCost', label: msg('Works cost') },
  { key: 'massKg', label: msg('Mass'), unit: 'kg' },
  { key: 'lossW', label: msg('Loss'), unit: 'W' },
  { key: 'outerDiameterMm', label: msg('Outer diameter'), unit: 'mm' },
  { key: 'heightMm', label: msg('Height'), unit: 'mm' },
];

const ORDER_QUANTITIES: Quantity[] = [{ key: 'systemVoltageKv', label: msg('System voltage'), unit: 'kV' }];

/** Offered beside the states. */
export const MARKS = worded({ awaitingApproval: msg('Waits for approval'), built: msg('Built') });

const BACKWARDS = msg('comes before the start of its range. Swap the two.');

function readRanges(texts: Texts, quantities: readonly Quantity[]): Record<string, api.IntervalInput> {
  const ranges = quantities.flatMap(({ key, unit }) => {
    const [min, max] = [`${key}.min`, `${key}.max`].map((name) => readNumber(name, texts[name], { unit }));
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
    customer: texts.customer,
    kind: oneOf(REACTOR_KINDS, texts.kind),
    ...readRanges(texts, ORDER_QUANTITIES),
    rating: readRanges(texts, RATING_QUANTITIES),
    includeArchived: !!texts.archived,
  };
}

/** Whether designs that nobody chose are searched too. */
export function showsFronts({ show, specification, state, selected }: Texts): boolean {
  return show ? show === 'all' : !!specification || state === 'CANDIDATE' || selected === 'no';
}

export function readDesignFilter(texts: Texts): api.DesignFilter {
  const [min, max] = [instant(texts['createdAt.min'], '00:00'), instant(texts['createdAt.max'], '23:59:59.999')];
  if (min && max && max < min) throw new InputError('createdAt.max', BACKWARDS);
  const [state, mark] = [oneOf(STATES, texts.state), oneOf(MARKS, texts.state)];
  return {
    notable: showsFronts(texts) ? undefined : true,
    states: state && [state],
    ...(mark && { [mark]: true }),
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
        {t(label)} <span className="unit">{unit}</span>
      </legend>
      <Field name={`${key}.min`} label={t('{{quantity}}, from', { quantity: t(label) })} placeholder={t('from')} />
      <Field name={`${key}.max`} label={t('{{quantity}}, up to', { quantity: t(label) })} placeholder={t('to')} />
    </fieldset>
  ));
}

export function ProjectField(): ReactNode {
  const projects = useData(api.ProjectChoicesDocument, {}).data?.projects.nodes ?? [];
  const options = projects.map(({ id, name }): [string, string] => [id, name]);
  return <Field name="project" label={t('Project')} options={[['', t('All projects')], ...options]} />;
}

/** The fields of `readSpecificationFilter`. `children` stand after the first few. */
export function ScopeFields({ children }: { children?: ReactNode }): ReactNode {
  const customers = useData(api.CustomersDocument, {}).data?.customers ?? [];
  const options = customers.map((name): [string, string] => [name, name]);
  return (
    <>
      <Field name="text" label={t('Text')} kind="search" placeholder={t('in names and notes')} />
      <ProjectField />
      <Field name="customer" label={t('Customer')} options={[['', t('Any')], ...options]} />
      {children}
      <Field name="kind" label={t('Kind')} options={{ '': t('Any'), ...REACTOR_KINDS }} />
      <RangeFields quantities={[...ORDER_QUANTITIES, ...RATING_QUANTITIES]} />
    </>
  );
}
