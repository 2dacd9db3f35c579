import { Arg, Ctx, FieldResolver, Float, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { designAccess } from '../../catalog/access';
import { pricesFor, requireLifetimeCost } from '../../catalog/choices/prices';
import { addDesign, updateDesign } from '../../catalog/designs/edit';
import type { DesignRecord } from '../../catalog/designs/rows';
import type { Specification as SpecificationRow } from '../../db/generated/client';
import type * as reactor from '../../reactor/types';
import type { Context } from '../context';
import { workCost } from '../cost';
import { loadSpecification } from '../loaders';
import { Specification } from '../projects/specification';
import { CalculationSheet, WindingInput } from '../sheets';
import { Design, UpdateDesignInput } from './design';
import { loadSheet } from './loaders';
import { PricesInput } from './prices';

/** A sheet is read and unpacked whole, however little of it is asked for. */
const SHEET_COST = 250;

@Resolver(() => Design)
export class DesignResolver {
  @Query(() => Design, { nullable: true, description: 'One design. Null if the caller cannot see it.' })
  design(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'Its id.' }) id: string,
  ): Promise<DesignRecord | null> {
    return designAccess.find(database.prisma, actor, id);
  }

  @FieldResolver(() => Specification, { description: 'The specification that it was made for.' })
  specification(@Ctx() context: Context, @Root() design: DesignRecord): Promise<SpecificationRow> {
    return loadSpecification(context, design.specificationId);
  }

  @FieldResolver(() => CalculationSheet, {
    complexity: workCost(SHEET_COST),
    description: 'Its calculation sheet, as it was computed when the design was stored.',
  })
  sheet(@Ctx() context: Context, @Root() design: DesignRecord): Promise<reactor.CalculationSheet | undefined> {
    return loadSheet(context, design.id);
  }

  @FieldResolver(() => Float, { description: 'Its mass over the rated power.' })
  async massKgPerKvar(@Ctx() context: Context, @Root() design: DesignRecord): Promise<number> {
    return design.massKg / (await loadSpecification(context, design.specificationId)).powerKvar;
  }

  @FieldResolver(() => Float, { description: 'Its loss over the rated power.' })
  async lossWPerKvar(@Ctx() context: Context, @Root() design: DesignRecord): Promise<number> {
    return design.lossW / (await loadSpecification(context, design.specificationId)).powerKvar;
  }

  @FieldResolver(() => Float, {
    description:
      'Its works cost, or without works prices that of its conductor, plus the capitalized cost of its loss.',
  })
  async lifetimeCost(
    @Ctx() context: Context,
    @Root() design: DesignRecord,
    @Arg('prices', () => PricesInput, { nullable: true, description: 'Needed where the specification has none.' })
    prices?: PricesInput | null,
  ): Promise<number> {
    return requireLifetimeCost(design, pricesFor(await loadSpecification(context, design.specificationId), prices));
  }

  @Mutation(() => Design, {
    description:
      'Analyzes and stores a winding that was designed elsewhere. One that breaks a limit is kept and marked. ' +
      'Editors and owners only.',
  })
  addDesign(
    @Ctx() { database, actor }: Context,
    @Arg('specificationId', () => ID, { description: 'The specification that it is for.' }) specificationId: string,
    @Arg('winding', () => WindingInput, { description: 'The winding.' }) winding: reactor.Winding,
    @Arg('name', () => String, { nullable: true, description: 'A name for it.' }) name?: string | null,
    @Arg('note', () => String, { nullable: true, description: 'Free text.' }) note?: string | null,
  ): Promise<DesignRecord> {
    return addDesign(database, actor, { specificationId, winding, name, note });
  }

  @Mutation(() => Design, { description: 'Names or annotates a design. Editors and owners only.' })
  updateDesign(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'The design.' }) id: string,
    @Arg('input', () => UpdateDesignInput, { description: 'The changes.' }) input: UpdateDesignInput,
  ): Promise<DesignRecord> {
    return updateDesign(database, actor, id, input);
  }
}
