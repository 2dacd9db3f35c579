import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import { selectDesign, withdrawSelection } from '../../catalog/choices/selections';
import type { DesignRecord } from '../../catalog/designs/rows';
import type { Selection as SelectionRow } from '../../db/generated/client';
import type { Context } from '../context';
import { listCost } from '../cost';
import { loadUser } from '../loaders';
import { User } from '../people/user';
import { Specification } from '../projects/specification';
import { Design } from './design';
import { Intent } from './enums';
import { loadDesign, loadDesignSelections, loadSpecificationSelections } from './loaders';
import { PricesInput } from './prices';
import { Selection, SelectionsArgs } from './selection';

/** Most designs have none. */
const SELECTIONS_PER_DESIGN = 3;

function listed(selections: SelectionRow[], { includeWithdrawn }: SelectionsArgs): SelectionRow[] {
  return includeWithdrawn ? selections : selections.filter(({ withdrawnAt }) => withdrawnAt === null);
}

@Resolver(() => Selection)
export class SelectionResolver {
  @FieldResolver(() => Design, { description: 'The design that was selected.' })
  design(@Ctx() context: Context, @Root() selection: SelectionRow): Promise<DesignRecord> {
    return loadDesign(context, selection.designId);
  }

  @FieldResolver(() => User, { description: 'Who made it.' })
  selectedBy(@Ctx() context: Context, @Root() selection: SelectionRow): Promise<User> {
    return loadUser(context, selection.selectedById);
  }

  @FieldResolver(() => User, { nullable: true, description: 'Who withdrew it. Null while it stands.' })
  withdrawnBy(@Ctx() context: Context, @Root() { withdrawnById }: SelectionRow): Promise<User> | null {
    return withdrawnById === null ? null : loadUser(context, withdrawnById);
  }

  @Mutation(() => Selection, {
    description: 'Records a choice. Comparisons take the latest one for each intent. Editors and owners only.',
  })
  selectDesign(
    @Ctx() { database, actor }: Context,
    @Arg('designId', () => ID, { description: 'The design.' }) designId: string,
    @Arg('intent', () => Intent, { description: 'What it is selected for.' }) intent: Intent,
    @Arg('note', () => String, { nullable: true, description: 'Why.' }) note?: string | null,
    @Arg('prices', () => PricesInput, { nullable: true, description: 'Kept with it.' }) prices?: PricesInput | null,
  ): Promise<SelectionRow> {
    return selectDesign(database, actor, { designId, intent, note, prices });
  }

  @Mutation(() => Selection, {
    description: 'Takes a choice back, so that the one before it counts again. Editors and owners only.',
  })
  withdrawSelection(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'The selection.' }) id: string,
  ): Promise<SelectionRow> {
    return withdrawSelection(database, actor, id);
  }
}

@Resolver(() => Design)
export class DesignSelectionsResolver {
  @FieldResolver(() => [Selection], {
    complexity: listCost(SELECTIONS_PER_DESIGN),
    description: 'The choices of this design, the latest first.',
  })
  async selections(
    @Ctx() context: Context,
    @Root() design: Design,
    @Args(() => SelectionsArgs) args: SelectionsArgs,
  ): Promise<SelectionRow[]> {
    return listed(await loadDesignSelections(context, design.id), args);
  }
}

@Resolver(() => Specification)
export class SpecificationSelectionsResolver {
  @FieldResolver(() => [Selection], { description: 'The choices among its designs, the latest first.' })
  async selections(
    @Ctx() context: Context,
    @Root() specification: Specification,
    @Args(() => SelectionsArgs) args: SelectionsArgs,
  ): Promise<SelectionRow[]> {
    return listed(await loadSpecificationSelections(context, specification.id), args);
  }
}
