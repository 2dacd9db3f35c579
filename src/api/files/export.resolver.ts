import { Arg, Args, ArgsType, Ctx, Field, Float, ID, Query, Resolver } from 'type-graphql';
import * as designs from '../../catalog/transfer/export-designs';
import * as lists from '../../catalog/transfer/export-lists';
import type * as files from '../../files/exports';
import { DEFAULT_FLUX_DENSITIES_MT, MAX_EXPORT_ROWS } from '../../files/limits';
import type { FieldPoint } from '../../reactor/types';
import type { Context } from '../context';
import { workCost } from '../cost';
import { DesignOrder } from '../library/enums';
import { DesignFilter, SpecificationFilter } from '../library/filters';
import { PricesInput } from '../library/prices';
import { FieldPointInput } from '../sheets/field';
import { ExportedFile, FILE_COST, FileFormat } from './export';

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
    @Arg('designId', () => ID, { description: 'The design.' }) designId: string,
    @Args(() => FormatArgs) { format }: FormatArgs,
    @Arg('fluxDensitiesMt', () => [Float], {
      defaultValue: DEFAULT_FLUX_DENSITIES_MT,
      description: 'The sheet gives the distances at which the stray field falls to each of these.',
    })
    fluxDensitiesMt: number[],
    @Arg('points', () => [FieldPointInput], {
      defaultValue: [],
      description: 'The sheet gives the stray field at these.',
    })
    points: FieldPoint[],
  ): Promise<ExportedFile> {
    return designs.exportSheet(database, actor, designId, { fluxDensitiesMt, points }, format);
  }

  @Query(() => ExportedFile, { complexity, description: 'A front, lightest first: a row for each design.' })
  exportFront(
    @Ctx() { database, actor }: Context,
    @Arg('runId', () => ID, { nullable: true, description: 'For the front of this run.' }) runId: string | null,
    @Arg('specificationId', () => ID, {
      nullable: true,
      description: "In place of `runId`: for this specification's best front.",
    })
    specificationId: string | null,
    @Args(() => FormatArgs) { format }: FormatArgs,
  ): Promise<ExportedFile> {
    return designs.exportFront(database, actor, { runId, specificationId }, format);
  }

  @Query(() => ExportedFile, { complexity, description: `All pages of \`designs\`, up to ${MAX_EXPORT_ROWS} rows.` })
  exportDesigns(
    @Ctx() { database, actor }: Context,
    @Arg('filter', () => DesignFilter, { nullable: true, description: 'Which designs.' }) filter: DesignFilter | null,
    @Arg('orderBy', () => DesignOrder, { defaultValue: DesignOrder.NEWEST, description: 'Their order.' })
    order: DesignOrder,
    @Args(() => FormatArgs) { format }: FormatArgs,
  ): Promise<ExportedFile> {
    return lists.exportDesigns(database, actor, filter, order, format);
  }

  @Query(() => ExportedFile, {
    complexity,
    description: `All pages of \`compareChoices\`, up to ${MAX_EXPORT_ROWS} rows, and their totals.`,
  })
  exportComparison(
    @Ctx() { database, actor }: Context,
    @Arg('filter', () => SpecificationFilter, { nullable: true, description: 'Which specifications.' })
    filter: SpecificationFilter | null,
    @Arg('prices', () => PricesInput, { nullable: true, description: 'Needed for the break-even costs.' })
    prices: PricesInput | null,
    @Args(() => FormatArgs) { format }: FormatArgs,
  ): Promise<ExportedFile> {
    return lists.exportComparison(database, actor, filter, prices, format);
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
