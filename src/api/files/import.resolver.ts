import { Arg, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { DesignRecord } from '../../catalog/designs/rows';
import * as transfer from '../../catalog/transfer/import';
import type { PlannedDesign } from '../../catalog/transfer/plan';
import { badInput } from '../../errors';
import type { Context } from '../context';
import { workCost } from '../cost';
import { Design } from '../library/design';
import { loadDesign } from '../library/loaders';
import { FILE_COST } from './export';
import { FigureDifference, ImportDesignsInput, ImportedDesign, ImportReport } from './import';

/** Node's decoder skips what it does not know, and would turn plain text into noise. */
function decodeBase64(text: string): Buffer {
  const digits = text.replace(/^data:[^,]{0,200};base64,/, '');
  if (/[^\w+/=\r\n-]|=[\r\n]*[^=\r\n]/.test(digits)) {
    throw badInput('contentBase64', "is not Base64. Encode the file's bytes, as `base64 FILE` does.");
  }
  return Buffer.from(digits, 'base64');
}

@Resolver(() => ImportReport)
export class ImportResolver {
  @Mutation(() => ImportReport, {
    complexity: workCost(FILE_COST),
    description:
      'Reads the designs of a CSV, TSV or XLSX file, computes them and stores all or none, never one twice. ' +
      'Faults in the file come back in the report. Needs the role EDITOR.',
  })
  importDesigns(
    @Ctx() { database, actor }: Context,
    @Arg('input', () => ImportDesignsInput, { description: 'The file, and where its designs go.' })
    { contentBase64, encoding, decimalMark, ...input }: ImportDesignsInput,
  ): Promise<transfer.ImportReport> {
    return transfer.importDesigns(database, actor, {
      ...input,
      content: decodeBase64(contentBase64),
      encoding: encoding ?? undefined,
      decimalMark: decimalMark ?? undefined,
    });
  }

  @FieldResolver(() => [FigureDifference], {
    description: "Where the file's own figures differ from the computed ones.",
  })
  differences(@Root() report: transfer.ImportReport): FigureDifference[] {
    return transfer.differencesOf(report);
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
