// What `aircore analyze` and `aircore import` share.
import { createReadStream } from 'node:fs';
import { Option, type Command } from 'commander';
import { messageOf, UserError } from '../errors';
import { checkFileSize } from '../files/limits';
import { describeProblem, type Problem } from '../files/problems';
import type { FileDesign } from '../files/read-designs';
import { nameFlags } from './requirement-flags';

export interface FileFlags {
  encoding?: string;
  decimalMark?: '.' | ',';
  json?: boolean;
}

const MAX_SHOWN_DIFFERENCES = 8;
const CAUSES: Record<string, string> = { ENOENT: 'does not exist', EISDIR: 'is a folder', EACCES: 'may not be read' };

export function addFileFlags(command: Command): Command {
  return command
    .argument('<file>', 'a layer table as CSV, TSV or XLSX; "-" reads standard input')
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
    throw new UserError('BAD_USER_INPUT', `${file} ${cause}.`);
  }
  return Buffer.concat(chunks);
}

/** On standard error, which leaves standard output to the result. */
export function printFindings({
  errors,
  warnings,
  designs,
}: {
  errors: Problem[];
  warnings: Problem[];
  designs: FileDesign[];
}): void {
  for (const warning of warnings) console.error(`warning: ${nameFlags(describeProblem(warning))}`);
  for (const { worksheet, differences } of designs) {
    for (const { figure, row, column, inFile, computed } of differences.slice(0, MAX_SHOWN_DIFFERENCES)) {
      const message = `${figure} is ${inFile} in the file, but computes to ${Number(computed.toPrecision(5))}.`;
      console.error(`differs: ${describeProblem({ sheet: worksheet, row, column, message })}`);
    }
    const rest = differences.length - MAX_SHOWN_DIFFERENCES;
    if (rest > 0) console.error(`differs: ${rest} more of this design's figures.`);
  }
  for (const error of errors) console.error(`error: ${nameFlags(describeProblem(error))}`);
}
