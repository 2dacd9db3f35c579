import { Option, type Command } from 'commander';
import { addFileFlags } from '../file-flags';
import type { ImportFlags } from '../import';
import { addRequirementFlags, withFlagNames } from '../requirement-flags';

export function register(program: Command): void {
  const command = program
    .command('import')
    .description('store all designs of each file or none; works whether or not the server runs')
    .argument('<files...>', 'layer tables as CSV, TSV, XLSX, XLS or ODS, or folders of them; "-" reads standard input')
    .option('--project <name or id>', "each design goes to this project's specification with the same requirements")
    .addOption(new Option('--specification <id>', 'all designs go to this specification').conflicts('project'))
    .option('--dry-run', 'report, but store nothing')
    .option('--save-template <name>', "keep the mapping for the team's next files; also in a dry run")
    .option('--user <name>', 'who imports (default: the first administrator)')
    .option('--json', 'print the report as JSON')
    .addHelpText(
      'after',
      '\nRequirement flags fill in what the file leaves open.' +
        '\nThe database is the one at DATABASE_URL or, without that, in AIRCORE_DATA_DIR.',
    )
    .action(async (files: string[], flags: ImportFlags) => {
      const { importPaths } = await import('../import.js');
      await withFlagNames(() => importPaths(files, flags));
    });
  addRequirementFlags(addFileFlags(command));
}
