import { Arg, Ctx, FieldResolver, Int, Mutation, Resolver, Root } from 'type-graphql';
import type { DesignRecord } from '../../catalog/designs/rows';
import * as transfer from '../../catalog/transfer/import';
import { importFiles, type BatchReport } from '../../catalog/transfer/import-files';
import type { PlannedDesign } from '../../catalog/transfer/plan';
import { badInput, limitExceeded } from '../../errors';
import { MAX_DESIGNS_AT_ONCE, MAX_FILES_AT_ONCE } from '../../files/limits';
import type { PreviewGrid } from '../../files/preview';
import type { Context } from '../context';
import { workCost } from '../cost';
import { Design } from '../library/design';
import { loadDesign } from '../library/loaders';
import { FILE_COST } from './export';
import { FigureDifference, ImportedDesign, ImportFilesReport, ImportReport } from './import';
import { ImportDesignsInput, ImportFilesInput, type ImportOptionsInput } from './import-input';
import { FileGrid } from './preview';

/** Node's decoder skips what it does not know, and would turn plain text into noise. */
export function decodeBase64(text: string): Buffer {
  const digits = text.replace(/^data:[^,]{0,200};base64,/, '');
  if (/[^\w+/=\r\n-]|=[\r\n]*[^=\r\n]/.test(digits)) {
    throw badInput('contentBase64', "is not Base64. Encode the file's bytes, as `base64 FILE` does.");
  }
  return Buffer.from(digits, 'base64');
}

/** More than half of a query's budget, so that a request holds one. */
const BATCH_COST = 6 * FILE_COST;

function requestOf({
  encoding,
  decimalMark,
  acceptDoubts,
  ...options
}: ImportOptionsInput): Omit<transfer.ImportRequest, 'fileName' | 'content'> {
  return {
    ...options,
    encoding: encoding ?? undefined,
    decimalMark: decimalMark ?? undefined,
    acceptDoubts: acceptDoubts ?? false,
    withPreview: true,
  };
}

@Resolver(() => ImportReport)
export class ImportResolver {
  @Mutation(() => ImportReport, {
    complexity: workCost(FILE_COST),
    description:
      'Reads the designs of a spreadsheet, computes them and stores all or none, never one twice. ' +
      'Faults in the file come back in the report. Needs the role EDITOR.',
  })
  importDesigns(
    @Ctx() { database, actor }: Context,
    @Arg('input', () => ImportDesignsInput, { description: 'The file, and where its designs go.' })
    { contentBase64, fileName, ...options }: ImportDesignsInput,
  ): Promise<transfer.ImportReport> {
    return transfer.importDesigns(database, actor, {
      ...requestOf(options),
      fileName,
      content: decodeBase64(contentBase64),
    });
  }

  @Mutation(() => ImportFilesReport, {
    complexity: workCost(BATCH_COST),
    description: 'As `importDesigns` for each file. One with errors does not keep the others out.',
  })
  importFiles(
    @Ctx() { database, actor }: Context,
    @Arg('input', () => ImportFilesInput, { description: 'The files, and where their designs go.' })
    { files, ...options }: ImportFilesInput,
  ): Promise<BatchReport> {
    if (files.length === 0) throw badInput('files', 'is empty. Give one file at least.');
    if (files.length > MAX_FILES_AT_ONCE) {
      throw limitExceeded('files', 'has more than {{max}} files. Send them in several requests.', {
        max: MAX_FILES_AT_ONCE,
      });
    }
    const readers = files.map(({ fileName, contentBase64 }) => ({ fileName, read: () => decodeBase64(contentBase64) }));
    return importFiles(database, actor, readers, requestOf(options), MAX_DESIGNS_AT_ONCE);
  }

  @FieldResolver(() => ImportedDesign, { nullable: true, description: 'One of `designs`. Null if there are fewer.' })
  design(
    @Root() { designs }: transfer.ImportReport,
    @Arg('index', () => Int, { description: 'From 0.' }) index: number,
  ): PlannedDesign | null {
    return designs[index] ?? null;
  }

  @FieldResolver(() => [FileGrid], { description: "The file's own cells, with what each was taken for." })
  grids(@Ctx() { t }: Context, @Root() { grids }: transfer.ImportReport): PreviewGrid[] {
    return grids.map((grid) => ({
      ...grid,
      headings: grid.headings.map((own) => ({ ...own, label: own.label && t(own.label) })),
    }));
  }

  @FieldResolver(() => [FigureDifference], {
    description: "Where the file's own figures differ from the computed ones.",
  })
  differences(@Ctx() { t }: Context, @Root() report: transfer.ImportReport): FigureDifference[] {
    return transfer.differencesOf(report, t);
  }
}

@Resolver(() => ImportedDesign)
export class ImportedDesignResolver {
  @FieldResolver(() => Design, {
    nullable: true,
    description: 'The stored design, or the one that it duplicates. Null if the library does not hold it.',
  })
  design(@Ctx() context: Context, @Root() { designId }: PlannedDesign): Promise<DesignRecord> | null {
    return designId === null ? null : loadDesign(context, designId);
  }
}
