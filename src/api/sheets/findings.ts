import { Float } from 'type-graphql';
import type { Finding, NamedValue, WordedFindings } from '../../reactor/findings';
import { NULLABLE, objectType, type FieldTable } from './declare';

const FindingValue = objectType<NamedValue>('FindingValue', 'A value of a finding. One of its three forms is set.', {
  name: [String, 'What it is. A quantity has its unit in its name.'],
  number: [Float, 'As a number.', NULLABLE],
  numbers: [[Float], 'As a list.', NULLABLE],
  text: [String, 'As a name or a text.', NULLABLE],
});

const CODED: FieldTable<Finding> = {
  code: [String, 'Its kind, for programs. `STORED_TEXT` is English that 0.1.0 stored.'],
  values: [[FindingValue], 'What its words are made from.'],
};
const MESSAGE = 'The same in words, in the caller’s language.';

export const CodedFinding = objectType<WordedFindings['codedWarnings'][number]>(
  'Finding',
  'Something to tell a reader, as a code with values.',
  { ...CODED, message: [String, MESSAGE] },
);

export const Violation = objectType<WordedFindings['violations'][number]>(
  'Violation',
  'A limit that the winding breaks. Its values say where.',
  {
    limit: [String, 'The limit’s name in `Limits`.'],
    allowed: [Float, 'The limit, in the unit of its name.'],
    actual: [Float, 'The worst figure in the winding.'],
    ...CODED,
    message: [String, MESSAGE],
  },
);

export const Method = objectType<WordedFindings['methods'][number]>('Method', 'How one kind of figure was computed.', {
  subject: [String, 'The kind of figure.'],
  method: [String, 'The method.'],
  checkedAgainst: [String, 'What it was checked against.'],
  ...CODED,
});
