// A flag for every requirement, named as its field is in the API: rating.voltageV is --voltage-v.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { UserError } from '../errors';
import { valueAt, withValueAt } from '../files/requirement-paths';
import { HARMONIC, NONE, RATING_TERMS, REQUIREMENT_GROUPS, REQUIREMENT_TERMS } from '../files/terms/requirement-terms';
import type { Term } from '../files/terms/vocabulary';
import { DEFAULT_CONSTRUCTION, DEFAULT_DUTY, DEFAULT_FREQUENCY_HZ, DEFAULT_LIMITS } from '../reactor/defaults';
import type { HarmonicInput, RequirementsInput } from '../reactor/types';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const LOSS_MODELS = ['LOSS_FACTOR', 'DETAILED'];
const DEFAULTS = {
  rating: { frequencyHz: DEFAULT_FREQUENCY_HZ },
  limits: DEFAULT_LIMITS,
  construction: DEFAULT_CONSTRUCTION,
  duty: DEFAULT_DUTY,
};
const MAY_BE_NONE = /maxHeight|maxOuterDiameter|maxTurnVoltage|maxVoltageGradient|spiderArms/;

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

function lossModelFlag(text: string): string {
  const model = text.toUpperCase().replace('-', '_');
  if (LOSS_MODELS.includes(model)) return model;
  throw new InvalidArgumentError(`Give ${LOSS_MODELS.join(' or ')}.`);
}

export function flagFor(field: string): string {
  return `--${field.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function flagOf(term: Term): string {
  return term === HARMONIC ? '--harmonic' : flagFor(term.key.split('.').slice(1).join('-'));
}

function optionOf(term: Term): Option {
  const meaning = term.label.toLowerCase() + (term.unit ? ` in ${term.unit}` : '');
  const fallback = valueAt(DEFAULTS, term.key);
  // Only the help names the default: as the flag's value, it would count as given.
  const note = typeof fallback === 'number' || typeof fallback === 'string' ? ` (default: ${fallback})` : '';
  const option = (value: string, help: string): Option => new Option(`${flagOf(term)} <${value}>`, help + note);
  if (term === HARMONIC) {
    return option('order:A', 'a harmonic, as 5:30 or 250Hz:30; repeatable; needs DETAILED').argParser(harmonicFlag);
  }
  if (term.kind === 'list') return option('list', `${meaning}, parted by commas`).argParser(numberListFlag);
  if (term.kind === 'text') return option('model', LOSS_MODELS.join(' or ')).argParser(lossModelFlag);
  if (!MAY_BE_NONE.test(term.key)) return option('n', meaning).argParser(numberFlag);
  // Commander would turn a null into an empty string, so the word is kept until the flags are collected.
  return option('n', `${meaning}, or "${NONE}"`).argParser((text) => (text === NONE ? NONE : numberFlag(text)));
}

export function addRequirementFlags(command: Command): Command {
  const groups = { 'Rating (any two of the first four)': RATING_TERMS, ...REQUIREMENT_GROUPS };
  for (const [title, terms] of Object.entries(groups)) {
    for (const term of terms) command.addOption(optionOf(term).helpGroup(`${title}:`));
  }
  return command;
}

/** Holds only what was given, unchecked; `resolveRequirements` checks it and fills in the rest. */
export function requirementsFromFlags(flags: object): RequirementsInput {
  return REQUIREMENT_TERMS.reduce<RequirementsInput>(
    (requirements, term) => {
      const value = (flags as Record<string, unknown>)[optionOf(term).attributeName()];
      return value === undefined ? requirements : withValueAt(requirements, term.key, value === NONE ? null : value);
    },
    { rating: {} },
  );
}

/** The text with each requirement's field called by its flag. */
export function nameFlags(text: string): string {
  return text
    .replace(/^fluxDensityMt/, '--flux-density-mt')
    .replace(/^points\b/, '--field-at-mm')
    .replace(/\b(?:requirements\.)?((?:[a-z]\w*\.)*[a-z]+[A-Z]\w*|duty\.harmonics)\b/g, (whole, path: string) => {
      const term = REQUIREMENT_TERMS.find(({ key }) => key === path || key.endsWith(`.${path}`));
      return term ? flagOf(term) : whole;
    });
}

/** Runs a command's work, so that a refusal names flags and not the API's fields. */
export async function withFlagNames<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof UserError ? new UserError(error.code, nameFlags(error.message), error.field) : error;
  }
}
