import type { Command } from 'commander';
import type { DocumentFlags } from '../document';
import { addSheetFlags } from '../sheet-flags';

export function register(program: Command): void {
  const command = program
    .command('document')
    .description("print a stored design's winding card, datasheet or calculation sheet")
    .argument('<id>', "the design's id, as in the address of its page")
    .option('--user <name>', 'who reads it (default: the first administrator)')
    .addHelpText('after', '\nThe database is the one at DATABASE_URL or, without that, in AIRCORE_DATA_DIR.')
    .action(async (id: string, flags: DocumentFlags) => {
      const { printDocument } = await import('../document.js');
      await printDocument(id, flags);
    });
  addSheetFlags(command);
}
