import { Float, Int } from 'type-graphql';
import { wordNote, type Note } from '../../reactor/orders/notes';
import type * as orders from '../../reactor/orders/terms';
import { ORDER, PURCHASE } from '../../reactor/orders/terms';
import type { Translate } from '../../i18n';
import { ReactorKind } from '../library/enums';
import { enumType, PhaseLayout } from '../sheets';
import { inputType, NULLABLE, objectType, type FieldRow, type FieldTable } from '../sheets/declare';
import { served, type Served } from '../../reactor/findings';

const InsulationClass = enumType<orders.InsulationClass>('InsulationClass', 'The heat that the insulation bears.', {
  B: 'A mean rise of 80 K, and a hot spot of 130 °C.',
  F: 'A mean rise of 100 K, and a hot spot of 155 °C.',
  H: 'A mean rise of 125 K, and a hot spot of 180 °C.',
});

const CHOICES: Record<string, object> = { kind: ReactorKind, insulationClass: InsulationClass, layout: PhaseLayout };

function typesOf<Data>(name: string, description: string, rows: FieldTable<Data>): [output: object, input: object] {
  return [objectType(name, description, rows), inputType(`${name}Input`, description, rows)];
}

const tolerances = typesOf<orders.Tolerance>('Tolerance', 'How far the inductance may lie from its rating.', {
  minPercent: [Float, 'The lower end, such as -3 or 0.'],
  maxPercent: [Float, 'The upper end.'],
});

const harmonics = typesOf<orders.OrderHarmonic>(
  'OrderHarmonic',
  'Has an order or a frequency, and one of the two currents.',
  {
    order: [Float, 'Its frequency over the rated frequency.', NULLABLE],
    frequencyHz: [Float, 'Its frequency.', NULLABLE],
    currentA: [Float, 'Its current.', NULLABLE],
    currentPercent: [Float, 'Its current, in percent of the rated one.', NULLABLE],
  },
);

function rowsOf(side: 0 | 1): FieldTable<orders.Order> {
  const rows = Object.entries<orders.OrderField>({ ...ORDER, ...PURCHASE }).map(([name, field]): [string, FieldRow] => [
    name,
    [
      field.kind === 'choice' ? CHOICES[name] : field.whole ? Int : Float,
      field.description + (field.kinds ? ` For ${field.kinds.join(', ')} only.` : ''),
      { nullable: name !== 'kind' },
    ],
  ]);
  return {
    ...(Object.fromEntries(rows) as FieldTable<orders.Order>),
    tolerance: [tolerances[side], 'Omitted: ±1 %.', NULLABLE],
    harmonics: [[harmonics[side]], 'The currents beside the rated one.', NULLABLE],
  };
}

const WRITTEN = 'A reactor in the customer’s terms. Voltages are between lines, and powers those of three phases.';
export const Order = objectType('Order', WRITTEN, rowsOf(0));
export const OrderInput = inputType(
  'OrderInput',
  `${WRITTEN} Terms that say the same must agree within 2 %.`,
  rowsOf(1),
);

export type WordedNote = Served<Note> & { message: string };

export function wordedNotes(notes: Note[], t: Translate): WordedNote[] {
  return notes.map((note) => ({ ...served(note), message: wordNote(note, t) }));
}
