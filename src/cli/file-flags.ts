// What `aircore analyze` and `aircore import` share.
import { createReadStream } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { messageOf, UserError } from '../errors';
import { checkFileSize } from '../files/limits';
import type { ColumnRule, Mapping, RowRule } from '../files/mapping';
import { describeProblem } from '../files/problems';
import type { FileReading } from '../files/read-designs';
import { heading } from '../files/terms/vocabulary';
import { nameFlags } from './requirement-flags';

export interface FileFlags {
  encoding?: string;
  decimalMark?: '.' | ',';
  json?: boolean;
  column?: ColumnRule[];
  leaveOutRow?: RowRule[];
  template?: string;
  acceptDoubts?: boolean;
}

const MAX_SHOWN_DIFFERENCES = 8;
const CAUSES: Record<string, string> = { ENOENT: 'does not exist', EISDIR: 'is a folder', EACCES: 'may not be read' };

/** "Draht=wireDiameterMm:in" or, by its letter, "@D=strands". */
function columnFlag(text: string, earlier: ColumnRule[] = []): ColumnRule[] {
  const [, name, meaning, unit] = /^(.+)=([^=:]*)(?::(.+))?$/s.exec(text) ?? [];
  if (name === undefined)
    throw new InvalidArgumentError('Give a header and its meaning, as in "Qty=strands" or "@D=heightMm:in".');
  return [...earlier, { ...(name.startsWith('@') ? { column: name.slice(1) } : { header: name }), meaning, unit }];
}

/** "17", "Sheet2!17", or the text that the row begins with. */
function rowFlag(text: string, earlier: RowRule[] = []): RowRule[] {
  const [, sheet, row] = /^(?:(.+)!)?(\d{1,7})$/.exec(text) ?? [];
  return [...earlier, row === undefined ? { text } : { sheet, row: Number(row) }];
}

export function mappingFromFlags({ column, leaveOutRow }: FileFlags): Mapping {
  return { columns: column, leftOutRows: leaveOutRow };
}

export function addFileFlags(command: Command): Command {
  return command
    .option(
      '--column <header=meaning[:unit]>',
      'say what a column is, or "=ignored"; @D is column D; repeatable',
      columnFlag,
    )
    .option('--leave-out-row <number or text>', 'as 17, Sheet2!17 or the text of its first cell; repeatable', rowFlag)
    .option('--template <name>', 'start from a saved mapping; needs the database')
    .option('--accept-doubts', 'take the reading though the file speaks against it')
    .option('--encoding <name>', 'of a text file, such as big5 (default: detected)')
    .addOption(new Option('--decimal-mark <mark>', 'if the numbers leave it in doubt').choices(['.', ',']));
}

/** Stops reading at the size limit, so a huge file or an endless pipe is refused at once. */
export async function readInputFile(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  try {
    for await (const chunk of (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
      checkFileSize((bytes += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? `cannot be read: ${messageOf(error)}`;
    throw new UserError('BAD_USER_INPUT', `${file} ${cause}.`, 'fileName');
  }
  return Buffer.concat(chunks);
}

/** On standard error, which leaves standard output to the result. */
export function printFindings({ errors, warnings, designs, hasDoubts }: FileReading): void {
  for (const warning of warnings) console.error(`warning: ${nameFlags(describeProblem(warning))}`);
  for (const { worksheet, differences } of designs) {
    for (const { term, row, column, inFile, computed } of differences.slice(0, MAX_SHOWN_DIFFERENCES)) {
      const message = `${heading(term)} is ${inFile} in the file, but computes to ${Number(computed.toPrecision(5))}.`;
      console.error(`differs: ${describeProblem({ sheet: worksheet, row, column, message })}`);
    }
    const rest = differences.length - MAX_SHOWN_DIFFERENCES;
    if (rest > 0) console.error(`differs: ${rest} more of this design's figures.`);
  }
  for (const error of errors) console.error(`error: ${nameFlags(describeProblem(error))}`);
  if (hasDoubts)
    console.error('Correct the reading with --column or --leave-out-row or, if it is right, add --accept-doubts.');
}
