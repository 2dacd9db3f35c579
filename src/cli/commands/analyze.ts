import { InvalidArgumentError, type Command } from 'commander';
import type { FieldPoint } from '../../reactor/types';
import type { AnalyzeFlags } from '../analyze';
import { addFileFlags } from '../file-flags';
import { addRequirementFlags, numberFlag, numberListFlag, withFlagNames } from '../requirement-flags';
import { addSheetFlags } from '../sheet-flags';

function pointFlag(text: string, earlier: FieldPoint[] = []): FieldPoint[] {
  const parts = text.split(',');
  if (parts.length !== 2)
    throw new InvalidArgumentError('Give the distances from the axis and the mid-plane, as in 1500,0.');
  return [...earlier, { radialMm: numberFlag(parts[0]), axialMm: numberFlag(parts[1]) }];
}

export function register(program: Command): void {
  const command = program
    .command('analyze')
    .description("print the calculation sheet of a layer table; needs no server; flags count before the file's values")
    .summary('print the calculation sheet of a layer table; needs no server')
    .argument('<file>', 'a layer table as CSV, TSV, XLSX, XLS or ODS; "-" reads standard input')
    .option('--json', "print the API's CalculationSheet; for a file of several designs, a list of them")
    .option('--design <name>', 'only this design of the file')
    .option('--field-at-mm <radial,axial>', 'give the stray field at this point from the center; repeatable', pointFlag)
    .option('--flux-density-mt <list>', 'give the distances at which the stray field falls to these', numberListFlag)
    .addHelpText(
      'after',
      '\nExample:\n  aircore analyze examples/paper-table-3.csv --voltage-v 317.5 --inductance-mh 6.42',
    )
    .action(async (file: string, flags: AnalyzeFlags) => {
      const { analyze } = await import('../analyze.js');
      await withFlagNames(() => analyze(file, flags));
    });
  addRequirementFlags(addFileFlags(addSheetFlags(command)));
}
