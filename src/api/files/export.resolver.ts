import { Arg, Args, ArgsType, Ctx, Field, ID, Query, Resolver } from 'type-graphql';
import { runAccess } from '../../catalog/access';
import * as designs from '../../catalog/transfer/export-designs';
import { exportDocument, readDocument } from '../../catalog/transfer/export-documents';
import * as lists from '../../catalog/transfer/export-lists';
import type * as files from '../../files/exports';
import { MAX_EXPORT_ROWS } from '../../files/limits';
import { awaitFronts } from '../../runs/cancel';
import type { Context } from '../context';
import { workCost } from '../cost';
import { ChoiceArgs } from '../library/comparison';
import { DesignOrder } from '../library/enums';
import { DesignFilter } from '../library/filters';
import { PricesInput } from '../library/prices';
import { ExportedFile, FILE_COST, FileFormat } from './export';
import { PrintedDocument, DocumentArgs, Paper, SheetArgs, shownDocument, type ShownDocument } from './export-document';

const complexity = workCost(FILE_COST);

@ArgsType()
class FormatArgs {
  @Field(() => FileFormat, { defaultValue: FileFormat.XLSX, description: 'The kind of file.' })
  format!: files.FileFormat;
}

@Resolver()
export class ExportResolver {
  @Query(() => ExportedFile, {
    complexity,
    description:
      "A design's calculation sheet: layers, results, requirements, margins, losses, stray field, materials and " +
      'methods. It imports to the same design.',
  })
  exportSheet(
    @Ctx() { database, actor }: Context,
    @Args(() => SheetArgs) { designId, ...field }: SheetArgs,
    @Args(() => FormatArgs) { format }: FormatArgs,
  ): Promise<ExportedFile> {
    return exportDocument(database, actor, designId, { ...field, kind: 'CALCULATION_SHEET', language: 'en' }, format);
  }

  @Query(() => ExportedFile, { complexity, description: "One of a design's three documents, as a file." })
  exportDocument(
    @Ctx() { database, actor }: Context,
    @Args(() => DocumentArgs) { designId, ...request }: DocumentArgs,
    @Args(() => FormatArgs) { format }: FormatArgs,
    @Arg('paper', () => Paper, { defaultValue: Paper.A4, description: 'For a workbook.' }) paper: keyof typeof Paper,
  ): Promise<ExportedFile> {
    return exportDocument(database, actor, designId, request, format, paper);
  }

  @Query(() => PrintedDocument, {
    complexity,
    description: 'What `exportDocument` writes, as data to lay out on a page.',
  })
  async printedDocument(
    @Ctx() { database, actor }: Context,
    @Args(() => DocumentArgs) { designId, ...request }: DocumentArgs,
  ): Promise<ShownDocument> {
    return shownDocument(await readDocument(database, actor, designId, request));
  }

  @Query(() => ExportedFile, { complexity, description: 'A front, lightest first: a row for each design.' })
  async exportFront(
    @Ctx() { database, actor }: Context,
    @Arg('runId', () => ID, { nullable: true, description: 'For the front of this run.' }) runId: string | null,
    @Arg('specificationId', () => ID, {
      nullable: true,
      description: "In place of `runId`: for this specification's best front.",
    })
    specificationId: string | null,
    @Args(() => FormatArgs) { format }: FormatArgs,
  ): Promise<ExportedFile> {
    if (runId != null && specificationId == null) {
      const run = await runAccess.require(database.prisma, actor, runId, 'VIEWER', 'runId');
      await awaitFronts(database, [run.id]);
    }
    return designs.exportFront(database, actor, { runId, specificationId }, format);
  }

  @Query(() => ExportedFile, { complexity, description: `All pages of \`designs\`, up to ${MAX_EXPORT_ROWS} rows.` })
  exportDesigns(
    @Ctx() { database, actor }: Context,
    @Arg('filter', () => DesignFilter, { nullable: true, description: 'Which designs.' }) filter: DesignFilter | null,
    @Arg('orderBy', () => DesignOrder, { defaultValue: DesignOrder.NEWEST, description: 'Their order.' })
    order: DesignOrder,
    @Arg('reverse', () => Boolean, { defaultValue: false, description: 'Turns that order around.' }) reverse: boolean,
    @Args(() => FormatArgs) { format }: FormatArgs,
  ): Promise<ExportedFile> {
    return lists.exportDesigns(database, actor, filter, { order, reverse }, format);
  }

  @Query(() => ExportedFile, {
    complexity,
    description: `All pages of \`compareChoices\`, up to ${MAX_EXPORT_ROWS} rows, and their totals.`,
  })
  exportComparison(
    @Ctx() { database, actor }: Context,
    @Args(() => ChoiceArgs) request: ChoiceArgs,
    @Args(() => FormatArgs) { format }: FormatArgs,
  ): Promise<ExportedFile> {
    return lists.exportComparison(database, actor, request, format);
  }

  @Query(() => ExportedFile, { complexity, description: '`compareDesigns`, with all results of both side by side.' })
  exportDesignComparison(
    @Ctx() { database, actor }: Context,
    @Arg('baselineId', () => ID, { description: 'The design to compare against.' }) baselineId: string,
    @Arg('candidateId', () => ID, { description: 'The design whose savings are wanted.' }) candidateId: string,
    @Arg('prices', () => PricesInput, { nullable: true, description: 'Needed for the costs.' })
    prices: PricesInput | null,
    @Args(() => FormatArgs) { format }: FormatArgs,
  ): Promise<ExportedFile> {
    return designs.exportDesignComparison(database, actor, { baselineId, candidateId, prices }, format);
  }
}
