import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { validate as isId } from 'uuid';
import { notFound, visibleProjects, type Actor } from '../catalog/access';
import { hostUser } from '../catalog/administrator';
import { importDesigns } from '../catalog/transfer/import';
import { importFiles } from '../catalog/transfer/import-files';
import { saveTemplate, templateMapping } from '../catalog/transfer/templates';
import { attach } from '../db/connect';
import type { Database } from '../db/database';
import { databaseLocation, requireExisting } from '../db/location';
import { badInput, UserError } from '../errors';
import { joinMappings } from '../files/mapping';
import { quote } from '../files/problems';
import { stopOffloadThreads } from '../offload/pool';
import { mappingFromFlags, readInputFile, type FileFlags } from './file-flags';
import { printBatch, printReport } from './import-report';
import { requirementsFromFlags } from './requirement-flags';

export interface ImportFlags extends FileFlags {
  project?: string;
  specification?: string;
  dryRun?: boolean;
  user?: string;
  saveTemplate?: string;
}

async function projectIdOf({ prisma }: Database, actor: Actor, nameOrId: string): Promise<string> {
  if (isId(nameOrId)) return nameOrId;
  const projects = await prisma.project.findMany({ where: { name: nameOrId.trim(), ...visibleProjects(actor) } });
  if (projects.length === 0) throw notFound('--project', 'project');
  if (projects.length === 1) return projects[0].id;
  throw badInput(
    '--project',
    `names several projects. Give one of their ids: ${projects.map(({ id }) => id).join(', ')}.`,
  );
}

export async function withDatabase<Result>(work: (database: Database) => Promise<Result>): Promise<Result> {
  const database = await attach(requireExisting(databaseLocation(process.env)));
  try {
    return await work(database);
  } finally {
    await stopOffloadThreads();
    await database.close();
  }
}

/** A folder stands for the spreadsheets in it, but for the lock files of those that are open. */
async function filesAt(place: string): Promise<string[]> {
  const names = await readdir(place).catch(() => undefined);
  if (!names) return [place];
  const found = names.filter((name) => /^(?![.~]).*\.(csv|tsv|xlsx|xlsm|xls|ods)$/i.test(name));
  if (found.length === 0) throw new UserError('BAD_USER_INPUT', `${place} holds no CSV, TSV, XLSX, XLS or ODS file.`);
  return found.sort().map((name) => path.join(place, name));
}

export async function importPaths(places: string[], flags: ImportFlags): Promise<void> {
  if (flags.project === undefined && flags.specification === undefined) {
    throw badInput('--project', 'or --specification says where the designs go. Give one of them.');
  }
  const paths = (await Promise.all(places.map(filesAt))).flat();
  const files = paths.map((file) => ({
    fileName: file === '-' ? 'Design' : path.basename(file),
    read: () => readInputFile(file),
  }));
  const content = places.length === 1 && paths[0] === places[0] ? await files[0].read() : undefined;
  const requirements = requirementsFromFlags(flags);
  const mapping = mappingFromFlags(flags);

  const reports = await withDatabase(async (database) => {
    const actor = await hostUser(database, flags.user);
    const request = {
      projectId: flags.project === undefined ? undefined : await projectIdOf(database, actor, flags.project),
      specificationId: flags.specification,
      requirements: isDeepStrictEqual(requirements, { rating: {} }) ? undefined : requirements,
      ...{ dryRun: flags.dryRun, encoding: flags.encoding, decimalMark: flags.decimalMark },
      ...{ template: flags.template, mapping, acceptDoubts: flags.acceptDoubts },
    };
    if (flags.saveTemplate !== undefined) {
      const rules = joinMappings(await templateMapping(database.prisma, flags.template), mapping);
      console.error(
        `Saved the template ${quote((await saveTemplate(database, actor, flags.saveTemplate, rules)).name)}.`,
      );
    }
    if (content) {
      const report = await importDesigns(database, actor, { ...request, fileName: files[0].fileName, content });
      printReport(report, flags.json);
      return [report];
    }
    const batch = await importFiles(database, actor, files, request);
    printBatch(batch, flags.dryRun, flags.json);
    return batch.files;
  });
  // Ending by an error would cut off a report that is still on its way through a pipe.
  if (reports.some(({ errors }) => errors.length > 0)) process.exitCode = 1;
}
