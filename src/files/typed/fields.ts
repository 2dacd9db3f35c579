// Between the texts of a form, of flags or of an order file, and an order with its requirements.
import { badInput, limitExceeded } from '../../errors';
import { msg } from '../../i18n';
import type { Draft } from '../../reactor/orders';
import type { Problems } from '../../reactor/orders/problems';
import { keptWhere, treeOf, type Stated } from '../../reactor/orders/stated';
import {
  ORDER,
  PURCHASE,
  type Order,
  type OrderField,
  type OrderHarmonic,
  type Tolerance,
} from '../../reactor/orders/terms';
import { REQUIREMENT_FIELDS } from '../../reactor/requirements';
import { quote } from '../problems';
import { typedChoice, typedHarmonics, typedList, typedTolerance } from './lists';
import { typedNumber } from './number';
import { Unreadable } from './unreadable';

export interface FieldText {
  path: string;
  text: string;
}

interface Compound extends Pick<OrderField, 'label' | 'description' | 'kinds'> {
  kind: 'harmonics' | 'tolerance';
  unit: string;
}

export type TypedField = (OrderField | Compound) & { path: string; optionalGroup?: string | null };

/** Far more than the longest list of wires or harmonics takes. */
const MAX_TEXT_LENGTH = 4000;
const NONE = 'none';

const HARMONICS: Compound = {
  kind: 'harmonics',
  label: msg('Harmonics'),
  unit: 'A',
  description: msg('Each order or frequency with its current, as in “5: 30; 7: 12 %; 550 Hz: 4”.'),
};
const TOLERANCE: Compound = {
  kind: 'tolerance',
  label: msg('Inductance tolerance'),
  unit: '%',
  description: msg('As in “±3” or “0/+10”.'),
};

const under = (prefix: string, table: Record<string, OrderField | Compound>): TypedField[] =>
  Object.entries(table).map(([name, field]) => ({ ...field, path: prefix + name }));

/** What can be typed besides the table of requirements. */
export const ORDER_FIELDS = [
  ...under('order.', { ...ORDER, tolerance: TOLERANCE, harmonics: HARMONICS }),
  ...under('', { ...PURCHASE, 'duty.harmonics': HARMONICS }),
];
export const TYPED_FIELDS: TypedField[] = [...ORDER_FIELDS, ...REQUIREMENT_FIELDS];

function read(field: TypedField, text: string): unknown {
  const liftable = ('optional' in field && field.optional) || field.optionalGroup || field.kind === 'harmonics';
  if (liftable && [NONE, '无'].includes(text.trim().toLowerCase())) return null;
  switch (field.kind) {
    case 'harmonics':
      return typedHarmonics(text);
    case 'tolerance':
      return typedTolerance(text);
    case 'choice':
      return typedChoice(text, field.choices);
    case 'list':
      return typedList(text, field);
    default:
      return typedNumber(text, field);
  }
}

function valueOf(field: TypedField, text: string): unknown {
  if (text.length > MAX_TEXT_LENGTH) {
    throw limitExceeded(field.path, 'is longer than {{max}} characters. Shorten it.', { max: MAX_TEXT_LENGTH });
  }
  try {
    return read(field, text);
  } catch (error) {
    throw error instanceof Unreadable ? badInput(field.path, error.phrase) : error;
  }
}

/** The values of the texts that are not blank. Each that cannot be read is a problem. */
export function readTexts(texts: FieldText[], problems: Problems, fields = TYPED_FIELDS): Stated {
  const stated: Stated = {};
  const seen = new Set<string>();
  for (const { path, text } of texts) {
    const field = fields.find((each) => each.path === path);
    if (!field)
      throw badInput('values', 'has the path {{path}}, which names no field that it takes.', { path: quote(path) });
    if (seen.has(path)) throw badInput(path, 'is given twice. Give it once.');
    seen.add(path);
    if (text.trim()) stated[path] = problems.attempt(() => valueOf(field, text));
  }
  return keptWhere(stated, (_, value) => value !== undefined);
}

/** There is an order if any of its terms is given. */
export function draftOf(stated: Stated): Draft {
  const isRequirement = (path: string): boolean => !path.startsWith('order.') && !(path in PURCHASE);
  const { order, ...purchase } = treeOf(keptWhere(stated, (path) => !isRequirement(path)));
  return { ...purchase, order: order as Order | undefined, typed: keptWhere(stated, isRequirement) };
}

function written(field: TypedField, value: unknown, digits: number): string {
  const number = (each: unknown): string => String(Number((each as number).toPrecision(digits)));
  if (value === null) return NONE;
  switch (field.kind) {
    case 'harmonics':
      return (value as OrderHarmonic[])
        .map(({ order, frequencyHz, currentA, currentPercent }) => {
          const place = frequencyHz == null || Number.isInteger(order) ? number(order) : `${number(frequencyHz)} Hz`;
          return `${place}: ${currentA == null ? `${number(currentPercent)} %` : number(currentA)}`;
        })
        .join('; ');
    case 'tolerance': {
      const { minPercent, maxPercent } = value as Tolerance;
      const signed = (end: number): string => (end > 0 ? '+' : '') + number(end);
      return minPercent === -maxPercent ? `±${number(maxPercent)}` : `${signed(minPercent)}/${signed(maxPercent)}`;
    }
    case 'choice':
      return String(value);
    default:
      return [value].flat().map(number).join(' ');
  }
}

/** Each value as it would be typed, in the order of the tables. With all 17 digits it reads back the same. */
export function textsOf(stated: Stated, digits = 17): FieldText[] {
  return TYPED_FIELDS.flatMap((field) => {
    const value = field.optionalGroup && stated[field.optionalGroup] === null ? null : stated[field.path];
    return value === undefined ? [] : [{ path: field.path, text: written(field, value, digits) }];
  });
}

/** An order's terms by their paths. */
export function statedOrder(order: Order): Stated {
  const entries = Object.entries(order).filter(([name, value]) => value != null && !(name in PURCHASE));
  return Object.fromEntries(entries.map(([name, value]) => [`order.${name}`, value]));
}
