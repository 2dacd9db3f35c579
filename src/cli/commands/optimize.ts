import type { Command } from 'commander';
import type { OptimizeFlags } from '../optimize';
import { addRequirementFlags, numberFlag, withFlagNames } from '../requirement-flags';
import { addSettingsFlags } from '../settings-flags';
import { addSheetFlags } from '../sheet-flags';

export function register(program: Command): void {
  const command = program
    .command('optimize')
    .description('search for the reactors of least mass and loss at a rating; needs no server')
    .option('--json', "print the settings, the diagnosis and the front, as the API's CalculationSheets")
    .option('--design <n>', 'print the calculation sheet of this row of the front instead; needs --seed', numberFlag)
    .addHelpText(
      'after',
      '\nIt exits with 2 if no design meets the limits. AIRCORE_THREADS sets the number of threads.' +
        '\n\nExample:\n  aircore optimize --power-kvar 50 --voltage-v 317.5',
    )
    .action(async (flags: OptimizeFlags) => {
      const { optimize } = await import('../optimize.js');
      await withFlagNames(() => optimize(flags));
    });
  addSettingsFlags(addRequirementFlags(addSheetFlags(command)));
}
