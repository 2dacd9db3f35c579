import { Args, ArgsType, Ctx, Field, FieldResolver, ID, Int, Mutation, Resolver, Root } from 'type-graphql';
import { reviseDesign, type NewRevision } from '../../catalog/designs/revisions';
import type { DesignRecord } from '../../catalog/designs/rows';
import type { Winding } from '../../reactor/types';
import type { Context } from '../context';
import { counted } from '../cost';
import { Design } from '../library/design';
import { loadUser } from '../loaders';
import { User } from '../people/user';
import { WindingInput } from '../sheets';
import { loadFamily, loadStanding } from './loaders';

@ArgsType()
class RevisionArgs implements NewRevision {
  @Field(() => ID, { description: 'The design that was changed.' })
  parentId!: string;

  @Field(() => WindingInput, { description: 'The winding after the change.' })
  winding!: Winding;

  @Field(() => ID, { nullable: true, description: 'The specification that it is for. Omitted: the parent’s.' })
  specificationId?: string | null;

  @Field(() => Int, { defaultValue: 0, description: 'How many encapsulations are wound, and given as measured.' })
  woundEncapsulations!: number;

  @Field(() => Int, { defaultValue: 0, description: 'The same for the middle coil of a stack.' })
  woundMiddleEncapsulations!: number;

  @Field(() => String, { nullable: true, description: 'A name for it.' })
  name?: string | null;

  @Field(() => String, { nullable: true, description: 'What was changed, and why.' })
  note?: string | null;
}

@Resolver(() => Design)
export class RevisionResolver {
  @FieldResolver(() => Int, { description: '1 for an original. Its revisions are numbered in the order of saving.' })
  async revision(@Ctx() context: Context, @Root() design: DesignRecord): Promise<number> {
    return (await loadStanding(context, design.id)).revision;
  }

  @FieldResolver(() => Design, {
    nullable: true,
    description: 'The design that it was made from. Null for an original, and where the caller cannot see that one.',
  })
  async parent(@Ctx() context: Context, @Root() design: DesignRecord): Promise<DesignRecord | undefined> {
    const { parentId } = await loadStanding(context, design.id);
    return parentId ? (await loadFamily(context, design.id))?.find(({ id }) => id === parentId) : undefined;
  }

  @FieldResolver(() => [Design], { description: 'Its original and all revisions of that, itself among them.' })
  async revisions(@Ctx() context: Context, @Root() design: DesignRecord): Promise<DesignRecord[]> {
    return counted(context, (await loadFamily(context, design.id)) ?? []);
  }

  @FieldResolver(() => User, { nullable: true, description: 'Who saved this revision. Null for an original.' })
  async revisedBy(@Ctx() context: Context, @Root() design: DesignRecord): Promise<User | null> {
    const { revisedById } = await loadStanding(context, design.id);
    return revisedById === null ? null : loadUser(context, revisedById);
  }

  @FieldResolver(() => Int, { description: 'How many of its encapsulations were wound already, and are as measured.' })
  async woundEncapsulations(@Ctx() context: Context, @Root() design: DesignRecord): Promise<number> {
    return (await loadStanding(context, design.id)).woundEncapsulations;
  }

  @FieldResolver(() => Int, { description: 'As woundEncapsulations, for the middle coil of a stack.' })
  async woundMiddleEncapsulations(@Ctx() context: Context, @Root() design: DesignRecord): Promise<number> {
    return (await loadStanding(context, design.id)).woundMiddleEncapsulations;
  }

  @Mutation(() => Design, {
    description: 'Stores a changed winding as a revision. The parent stays as it is. Editors and owners only.',
  })
  reviseDesign(
    @Ctx() { database, actor }: Context,
    @Args(() => RevisionArgs) input: RevisionArgs,
  ): Promise<DesignRecord> {
    return reviseDesign(database, actor, input);
  }
}
