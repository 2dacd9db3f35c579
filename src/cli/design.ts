import { lifetimeCost } from '../catalog/choices/prices';
import { UserError } from '../errors';
import { describeProblem, Findings, UnreadableFile } from '../files/problems';
import { draftOf, readTexts, type FieldText, type TypedField } from '../files/typed/fields';
import { readOrderFile, type NamedText } from '../files/typed/order-file';
import { english } from '../i18n';
import { workOut, type Draft } from '../reactor/orders';
import { isHint, wordNote } from '../reactor/orders/notes';
import { Problems } from '../reactor/orders/problems';
import { titleOf } from '../reactor/orders/title';
import type { CalculationSheet, Requirements } from '../reactor/types';
import { objectiveFor } from '../search';
import { readInputFile } from './file-flags';
import { searchAndPrint, type OptimizeFlags } from './optimize';
import { nameOrderFlags, termsFromFlags } from './order-flags';
import { withFlagNames } from './requirement-flags';

export interface DesignFlags extends OptimizeFlags {
  basis: 'factory' | 'paper';
  encoding?: string;
  dryRun?: boolean;
}

async function termsOfFile(file: string, encoding: string | undefined): Promise<NamedText[]> {
  const content = await readInputFile(file);
  const findings = new Findings();
  try {
    const terms = await readOrderFile(content, encoding, findings);
    for (const warning of findings.warnings.list()) console.error(`warning: ${file}: ${describeProblem(warning)}`);
    if (terms.length === 0)
      throw new UserError('BAD_USER_INPUT', 'It has no terms. Write a name and its value on each line.');
    const twice = terms.find((term, index) => terms.findIndex(({ fields }) => fields[0] === term.fields[0]) < index);
    if (twice)
      throw new UserError(
        'BAD_USER_INPUT',
        `It gives the ${english(twice.fields[0].label).toLowerCase()} twice. Keep one.`,
      );
    return terms;
  } catch (error) {
    if (!(error instanceof UnreadableFile || error instanceof UserError)) throw error;
    throw new UserError('BAD_USER_INPUT', `${file}: ${error.message}`);
  }
}

/** A name that fits both a term and a requirement means the term, if any name fits only a term. The last one counts. */
function textsOf(terms: NamedText[]): FieldText[] {
  const isTerm = ({ path }: TypedField): boolean => path.startsWith('order.');
  const ordered = terms.some(({ fields }) => fields.every(isTerm));
  const pathOf = ({ fields }: NamedText): string =>
    (fields.find((field) => isTerm(field) === ordered) ?? fields[0]).path;
  return [...new Map(terms.map((term) => [pathOf(term), term.text]))].map(([path, text]) => ({ path, text }));
}

function cheapestText(front: CalculationSheet[], { prices }: Requirements, lossPerKw: Draft['lossPerKw']): string[] {
  if (!prices || lossPerKw == null || front.length === 0) return [];
  const known = { conductorPerKg: prices.conductorPerKg, worksConductorPerKg: prices.conductorPerKg, lossPerKw };
  const costs = front.map((sheet) => Number(lifetimeCost(sheet, known)));
  const row = costs.indexOf(Math.min(...costs)) + 1;
  const atEnd =
    row === front.length ? ' It lies at the front’s end, so what holds that end keeps a cheaper one out.' : '';
  return [`Design ${row} has the lowest lifetime cost: ${costs[row - 1].toFixed(0)} for each coil.${atEnd}`];
}

export async function design(files: string[], flags: DesignFlags): Promise<void> {
  const terms: NamedText[] = [];
  for (const file of files) terms.push(...(await termsOfFile(file, flags.encoding)));
  terms.push(...termsFromFlags(flags));
  if (!terms.some(({ fields }) => fields.some(({ path }) => /^(order|rating)\./.test(path)))) {
    throw new UserError(
      'BAD_USER_INPUT',
      'Give an order, as a file or as flags that begin with --kind. --help lists them.',
    );
  }
  const problems = new Problems();
  const draft = draftOf(readTexts(textsOf(terms), problems));
  const { requirements, notes } = workOut({ ...draft, basis: flags.basis === 'paper' ? 'PAPER' : 'FACTORY' }, problems);
  if (!requirements) {
    throw new UserError(
      'BAD_USER_INPUT',
      problems.list.map(({ message }) => nameOrderFlags(message)).join('\n         '),
    );
  }

  for (const hint of notes.filter(isHint)) console.error(`hint: ${wordNote(hint)}`);
  const derivation = notes.map((note) => ({ ...note, message: wordNote(note) }));
  const steps = derivation.filter((note) => !isHint(note)).map(({ message }) => `  ${message}`);
  if (!flags.json && flags.design === undefined)
    console.log([titleOf(draft.order, requirements.rating), ...steps, ''].join('\n'));
  if (flags.dryRun) return flags.json ? console.log(JSON.stringify({ requirements, derivation }, null, 2)) : undefined;

  const objective = flags.objective ?? objectiveFor(requirements);
  const front = await withFlagNames(() => searchAndPrint(requirements, { ...flags, objective }, { derivation }));
  if (!flags.json && flags.design === undefined)
    for (const line of cheapestText(front, requirements, draft.lossPerKw)) console.log(`\n${line}`);
}
