import { Option, type Command } from 'commander';
import { addFileFlags } from '../file-flags';
import type { ImportFlags } from '../import';
import { addRequirementFlags, withFlagNames } from '../requirement-flags';

export function register(program: Command): void {
  const command = program
    .command('import')
    .description('store all designs of a file or none; works whether or not the server runs')
    .option('--project <name or id>', "each design goes to this project's specification with the same requirements")
    .addOption(new Option('--specification <id>', 'all designs go to this specification').conflicts('project'))
    .option('--dry-run', 'report, but store nothing')
    .option('--user <name>', 'who imports (default: the first administrator)')
    .option('--json', 'print the report as JSON')
    .addHelpText(
      'after',
      '\nRequirement flags fill in what the file leaves open.' +
        '\nThe database is the one at DATABASE_URL or, without that, in AIRCORE_DATA_DIR.',
    )
    .action(async (file: string, flags: ImportFlags) => {
      const { importFile } = await import('../import.js');
      await withFlagNames(() => importFile(file, flags));
    });
  addRequirementFlags(addFileFlags(command));
}
