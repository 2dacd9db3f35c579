import { Option, type Command } from 'commander';
import type { DesignFlags } from '../design';
import { addOrderFlags } from '../order-flags';
import { numberFlag } from '../requirement-flags';
import { addSettingsFlags } from '../settings-flags';
import { addSheetFlags } from '../sheet-flags';

export function register(program: Command): void {
  const basis = new Option('--basis <name>', 'the models and limits to start from').choices(['factory', 'paper']);
  const command = program
    .command('design')
    .description('go from a customer’s order to a front; needs no server')
    .argument('[files...]', 'a shop’s profile, an order, or both; a later file overrides an earlier, and flags all')
    .addOption(basis.default('factory'))
    .option('--encoding <name>', 'of a text file, such as big5 (default: detected)')
    .option('--dry-run', 'print how the order gives the coil, and do not search')
    .option('--json', 'print the requirements, their derivation and the front as JSON')
    .option('--design <n>', 'print the calculation sheet of this row of the front instead; needs --seed', numberFlag)
    .addHelpText(
      'after',
      '\nValues take units: 12kA, "70 in", 1,200. With works prices, the objective is WORKS_COST unless it is given.' +
        '\nIt exits with 2 if no design meets the limits.' +
        '\n\nExample:\n  aircore design --kind series --system-voltage-kv 10 --bank-power-kvar 3000 --reactance-percent 6',
    )
    .action(async (files: string[], flags: DesignFlags) => {
      const { design } = await import('../design.js');
      await design(files, flags);
    });
  addSettingsFlags(addSheetFlags(addOrderFlags(command)));
}
