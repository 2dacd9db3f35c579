// A flag for every term of an order and every requirement. They take what the workbench's fields take.
import { Option, type Command } from 'commander';
import { TYPED_FIELDS, type TypedField } from '../files/typed/fields';
import type { NamedText } from '../files/typed/order-file';
import { flagFor } from './requirement-flags';

const GROUP_TITLES: Record<string, string> = {
  order: 'Order:',
  rating: 'In place of an order, one coil’s rating (any two, with --current-a and --inductance-mh):',
  limits: 'Limits:',
  construction: 'Construction:',
  duty: 'Duty:',
  prices: 'Works prices, in any one currency:',
};

export function flagOfField({ path }: TypedField): string {
  return flagFor(path.slice(path.indexOf('.') + 1).replaceAll('.', '-'));
}

/** A term of the order and the requirement that it sets share a flag. The term comes first. */
function options(): [Option, TypedField[]][] {
  return [...new Set(TYPED_FIELDS.map(flagOfField))].map((flag) => {
    const fields = TYPED_FIELDS.filter((field) => flagOfField(field) === flag);
    const [field] = fields;
    const meaning = field.label.replace(/##.*/, '').toLowerCase() + (field.unit ? ` (${field.unit})` : '');
    const compound = field.kind === 'harmonics' || field.kind === 'tolerance';
    const help =
      field.kind === 'choice'
        ? `${meaning}: ${field.choices.join(', ')}`
        : compound
          ? `${meaning}. ${field.description}`
          : meaning;
    const option = new Option(`${flag} <${field.kind ?? 'n'}>`, help);
    return [option.helpGroup(GROUP_TITLES[field.path.split('.')[0]] ?? GROUP_TITLES.order), fields];
  });
}

export function addOrderFlags(command: Command): Command {
  for (const [option] of options()) command.addOption(option);
  return command;
}

export function termsFromFlags(flags: object): NamedText[] {
  return options().flatMap(([option, fields]) => {
    const text = (flags as Record<string, string | undefined>)[option.attributeName()];
    return text === undefined ? [] : [{ fields, text }];
  });
}

/** The text with each field called by its flag. */
export function nameOrderFlags(text: string): string {
  return text.replace(/\b(?:[a-z]\w*\.)+[a-z]\w*|\b[a-z]+[A-Z]\w*|^quantity/g, (name) => {
    const field = TYPED_FIELDS.find(({ path }) => `.${path}`.endsWith(`.${name}`) || name.startsWith(`${path}.`));
    return field ? flagOfField(field) : name;
  });
}
