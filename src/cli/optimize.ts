import { SingleBar } from 'cli-progress';
import { badInput, UserError } from '../errors';
import { english } from '../i18n';
import { checkNumber } from '../reactor/checks';
import { wordNote } from '../reactor/orders/notes';
import { systemVoltageHints } from '../reactor/orders/system-voltages';
import { resolveRequirements } from '../reactor/requirements';
import type { CalculationSheet, Requirements } from '../reactor/types';
import { diagnosisText, resolveSettings, type SearchPlan, type SearchResult } from '../search';
import { startThreads } from '../runs/threads';
import { frontText } from './front-text';
import { requirementsFromFlags } from './requirement-flags';
import { flagOfInput, nameSettingsFlags, settingsFromFlags, type SettingsFlags } from './settings-flags';
import type { SheetFlags } from './sheet-flags';
import { NO_FIELD, saveSheet, sheetJson } from './sheet-output';
import { sheetText } from './sheet-text';

export interface OptimizeFlags extends SettingsFlags, SheetFlags {
  json?: boolean;
  design?: number;
}

/** Apart from 1, which is for bad input and faults. */
const EMPTY_FRONT_EXIT_CODE = 2;

function planOf(requirements: Requirements, flags: OptimizeFlags): SearchPlan {
  if (flags.design !== undefined) {
    checkNumber('--design', flags.design, { min: 1, max: Number.MAX_SAFE_INTEGER, whole: true });
    if (flags.seed === undefined) throw badInput('--design', 'needs --seed. Give the seed that the front shows.');
  } else if (flags.output !== undefined) {
    throw badInput('--output', "writes one design's sheet. Choose a row of the front with --design.");
  } else if (flags.document !== undefined) {
    throw badInput('--document', 'is that of one design. Choose a row of the front with --design.');
  }
  try {
    return { requirements, settings: resolveSettings(requirements, settingsFromFlags(flags)), seeds: [] };
  } catch (error) {
    throw error instanceof UserError ? new UserError(error.code, nameSettingsFlags(error.message)) : error;
  }
}

/** The bar goes to standard error, and only if that is a terminal. */
async function searchWithBar(plan: SearchPlan): Promise<SearchResult> {
  const format = '{bar} generation {value} of {total}, {feasible} % feasible';
  const bar = new SingleBar({ format, clearOnComplete: true, linewrap: true, barsize: 30 });
  const threads = startThreads();
  bar.start(plan.settings.generations, 0, { feasible: 0 });
  try {
    return await threads.search({
      plan,
      store({ generations }) {
        const { number, feasibleShare } = generations[generations.length - 1];
        bar.update(number, { feasible: Math.round(100 * feasibleShare) });
      },
    });
  } finally {
    bar.stop();
    await threads.stop();
  }
}

async function printDesign(front: CalculationSheet[], row: number, flags: OptimizeFlags): Promise<void> {
  if (row > front.length) throw badInput('--design', `is ${row}, but the front has ${front.length} designs.`);
  const [name, sheet] = [`Design ${row}`, front[row - 1]];
  if (flags.output !== undefined) {
    await saveSheet(flags.output, [{ sheet, name, note: null, specificationName: null }], NO_FIELD, flags);
  }
  console.log(
    flags.json ? JSON.stringify(sheetJson(sheet, NO_FIELD), null, 2) : sheetText(name, sheet, NO_FIELD, flags),
  );
}

/** Returns the front. `more` goes into the JSON beside it. */
export async function searchAndPrint(
  requirements: Requirements,
  flags: OptimizeFlags,
  more = {},
): Promise<CalculationSheet[]> {
  const plan = planOf(requirements, flags);
  const { settings } = plan;
  const result = await searchWithBar(plan);
  const diagnosis = diagnosisText(result.findings, english, flagOfInput);
  if (result.front.length === 0) process.exitCode = EMPTY_FRONT_EXIT_CODE;

  if (flags.design !== undefined && result.front.length > 0) {
    await printDesign(result.front, flags.design, flags);
  } else if (flags.json) {
    const front = result.front.map((sheet) => sheetJson(sheet, NO_FIELD));
    console.log(
      JSON.stringify({ requirements, ...more, settings, diagnosis, findings: result.findings, front }, null, 2),
    );
  } else {
    console.log(frontText(plan, result.front, diagnosis));
  }
  return result.front;
}

export async function optimize(flags: OptimizeFlags): Promise<void> {
  const input = requirementsFromFlags(flags);
  const requirements = resolveRequirements(input);
  for (const hint of systemVoltageHints(input.rating.voltageV, requirements.rating)) {
    console.error(`hint: ${wordNote(hint)} "aircore design" takes one.`);
  }
  await searchAndPrint(requirements, flags);
}
