// A flag for every setting of a run, named as its field is in the API: settings.bounds.strands is --strands.
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Bounds, Range, RunSettingsInput } from '../search';
import { flagFor, flagOf, numberFlag } from './requirement-flags';

const COUNTS = {
  populationSize: 'designs in each generation',
  archiveSize: 'the most designs in the front',
  generations: 'generations after the first population',
  seed: 'one seed gives one result (default: drawn, and printed)',
};
const CHOICES = {
  algorithm: ['IMPROVED_NSGA2', 'NSGA2'],
  searchSpace: ['PER_ENCAPSULATION', 'BALANCED'],
  objective: ['MASS', 'WORKS_COST'],
};
const BOUNDS: Record<keyof Bounds, string> = {
  encapsulationCount: 'number of encapsulations',
  innerDiameterMm: 'inner diameter in mm',
  meanWireDiameterMm: 'mean wire diameter in mm',
  strands: 'strands in a turn',
};

type Operators = Record<string, number | boolean>;

export type SettingsFlags = Pick<RunSettingsInput, keyof typeof COUNTS | keyof typeof CHOICES> &
  Partial<Bounds> & { operator?: Operators };

function rangeFlag(text: string): Range {
  const ends = text.split(':');
  if (ends.length > 2 || ends.includes('')) throw new InvalidArgumentError('Give both ends, as in 2:6, or one value.');
  return { min: numberFlag(ends[0]), max: numberFlag(ends[ends.length - 1]) };
}

function operatorFlag(text: string, earlier: Operators = {}): Operators {
  const [, name, value] = /^(\w+)=(.*)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Give a name and a value, as in mutationProbability=0.02.');
  return { ...earlier, [name]: value === 'true' || value === 'false' ? value === 'true' : numberFlag(value) };
}

export function addSettingsFlags(command: Command): Command {
  const add = (option: Option, group: string): Command => command.addOption(option.helpGroup(group));
  for (const [name, choices] of Object.entries(CHOICES)) {
    const option = new Option(`${flagFor(name)} <name>`, `${choices.join(' or ')} (default: ${choices[0]})`);
    option.argParser((text) => text.toUpperCase().replaceAll('-', '_'));
    add(option, 'Search:');
  }
  for (const [name, help] of Object.entries(COUNTS)) {
    add(new Option(`${flagFor(name)} <n>`, help).argParser(numberFlag), 'Search:');
  }
  const help = 'a setting of the genetic operators, as denseMutation=false; repeatable';
  add(new Option('--operator <name=value>', help).argParser(operatorFlag), 'Search:');
  for (const [name, meaning] of Object.entries(BOUNDS)) {
    add(new Option(`${flagFor(name)} <min:max>`, meaning).argParser(rangeFlag), 'Bounds (default: from the rating):');
  }
  return command;
}

/** Holds only what was given, unchecked; `resolveSettings` checks it and fills in the rest. */
export function settingsFromFlags(flags: SettingsFlags): RunSettingsInput {
  const pick = (names: object): object =>
    Object.fromEntries(Object.entries(flags).filter(([name]) => Object.hasOwn(names, name)));
  return { ...pick(COUNTS), ...pick(CHOICES), bounds: pick(BOUNDS), operators: flags.operator };
}

/** The flag that sets the requirement or the bound at this path. */
export function flagOfInput(path: string): string {
  const [group, , name, end] = path.split('.');
  if (group !== 'settings') return flagOf(path);
  return name ? [flagFor(name), end].join(' ').trim() : 'the bounds';
}

/** An error's text with each setting's field called by its flag. */
export function nameSettingsFlags(text: string): string {
  return text
    .replace(/\bsettings\.operators\./g, '--operator ')
    .replace(/\bsettings\.bounds\.(\w+)\.(min|max)\b/g, (_, name: string, end: string) => `${flagFor(name)} ${end}`)
    .replace(/\bsettings\.(?:bounds\.)?(\w+)/g, (_, name: string) => (name === 'bounds' ? 'the bounds' : flagFor(name)))
    .replace(/\b(populationSize|archiveSize)\b/g, flagFor);
}
