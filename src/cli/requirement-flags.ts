// A flag for every requirement, named as its field is in the API: rating.voltageV is --voltage-v.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { UserError } from '../errors';
import { withValueAt } from '../files/requirement-paths';
import { NONE } from '../files/terms/requirement-terms';
import { REQUIREMENT_FIELDS, type RequirementField } from '../reactor/requirements';
import type { HarmonicInput, RequirementsInput } from '../reactor/types';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const HARMONICS = 'duty.harmonics';
const PATHS = [...REQUIREMENT_FIELDS.map(({ path }) => path), HARMONICS];
const GROUP_TITLES: Record<string, string> = {
  rating: 'Rating (any two of the first four):',
  limits: 'Limits:',
  construction: 'Construction:',
  duty: 'Duty:',
  arrangement: 'Three-phase set:',
  prices: 'Works prices (all six, in any one currency):',
};

/** For any flag that takes a number. `Number` alone would take "" for 0 and "0x10" for 16. */
export function numberFlag(text: string): number {
  if (NUMBER.test(text.trim()) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a number such as 6.42, with a decimal point and no unit.');
}

/** Takes "1,2" as it takes the flag twice. */
export function numberListFlag(text: string, earlier: number[] = []): number[] {
  return [...earlier, ...text.split(',').map(numberFlag)];
}

function harmonicFlag(text: string, earlier: HarmonicInput[] = []): HarmonicInput[] {
  if (text === NONE) return [];
  const harmonics = text.split(',').map((part) => {
    const match = /^\s*([\d.]+)(hz)?:([\d.]+)a?\s*$/i.exec(part);
    if (!match)
      throw new InvalidArgumentError('Give an order and amperes, as in 5:30, or a frequency, as in 250Hz:30.');
    return { [match[2] ? 'frequencyHz' : 'order']: numberFlag(match[1]), currentA: numberFlag(match[3]) };
  });
  return [...earlier, ...harmonics];
}

function choiceFlag(text: string, choices: readonly string[]): string {
  const choice = text.toUpperCase().replace('-', '_');
  if (choices.includes(choice)) return choice;
  throw new InvalidArgumentError(`Give ${choices.join(' or ')}.`);
}

export function flagFor(field: string): string {
  return `--${field.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export function flagOf(path: string): string {
  return path === HARMONICS ? '--harmonic' : flagFor(path.split('.').slice(1).join('-'));
}

function optionOf(field: RequirementField): Option {
  const meaning = field.label.toLowerCase() + (field.unit ? ` in ${field.unit}` : '');
  const mayBeNone = field.optional || field.optionalGroup !== null;
  // Only the help names the default: as the flag's value, it would count as given.
  const note = field.kind !== 'list' && field.default != null ? ` (default: ${field.default})` : '';
  const option = (value: string, help: string, parse: (text: string, earlier: unknown) => unknown): Option =>
    new Option(`${flagOf(field.path)} <${value}>`, help + (field.optional ? `, or "${NONE}"` : '') + note)
      // Commander would turn a null into an empty string, so the word is kept until the flags are collected.
      .argParser((text, earlier) => (mayBeNone && text === NONE ? NONE : parse(text, earlier)));

  if (field.kind === 'choice') {
    return option('name', `${meaning}: ${field.choices.join(' or ')}`, (text) => choiceFlag(text, field.choices));
  }
  if (field.kind !== 'list') return option('n', meaning, numberFlag);
  return option('list', `${meaning}, parted by commas`, (text, earlier) =>
    numberListFlag(text, Array.isArray(earlier) ? earlier : []),
  );
}

function options(): [path: string, option: Option][] {
  const harmonics = new Option('--harmonic <order:A>', 'a harmonic, as 5:30 or 250Hz:30; repeatable; needs DETAILED');
  return [
    ...REQUIREMENT_FIELDS.map((field): [string, Option] => [field.path, optionOf(field)]),
    [HARMONICS, harmonics.argParser(harmonicFlag)],
  ];
}

export function addRequirementFlags(command: Command): Command {
  for (const [path, option] of options()) command.addOption(option.helpGroup(GROUP_TITLES[path.split('.')[0]]));
  return command;
}

/** Holds only what was given, unchecked; `resolveRequirements` checks it and fills in the rest. */
export function requirementsFromFlags(flags: object): RequirementsInput {
  return options().reduce<RequirementsInput>(
    (requirements, [path, option]) => {
      const value = (flags as Record<string, unknown>)[option.attributeName()];
      return value === undefined ? requirements : withValueAt(requirements, path, value === NONE ? null : value);
    },
    { rating: {} },
  );
}

/** The text with each requirement's field called by its flag. */
export function nameFlags(text: string): string {
  return text
    .replace(/^fluxDensityMt/, '--flux-density-mt')
    .replace(/^points\b/, '--field-at-mm')
    .replace(
      /\b(?:requirements\.)?((?:[a-z]\w*\.)*[a-z]+[A-Z]\w*|duty\.harmonics|construction\.(?:conductor|emissivity)|arrangement\.layout)\b/g,
      (whole, path: string) => {
        const known = PATHS.find((each) => each === path || each.endsWith(`.${path}`));
        return known ? flagOf(known) : whole;
      },
    );
}

/** Runs a command's work, so that a refusal names flags and not the API's fields. */
export async function withFlagNames<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof UserError ? new UserError(error.code, nameFlags(error.message), error.field) : error;
  }
}
