import { Args, ArgsType, Ctx, Field, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import { profileOf, versionToCopy } from '../../catalog/shops/profiles';
import { orderOf, requirementsOf } from '../../catalog/specifications';
import type { Specification as SpecificationRow } from '../../db/generated/client';
import { notesOn, settle } from '../../reactor/orders';
import type * as orders from '../../reactor/orders/terms';
import type * as reactor from '../../reactor/types';
import type { Context } from '../context';
import { Specification } from '../projects/specification';
import { CodedFinding, Requirements } from '../sheets';
import { Order, OrderInput, wordedNotes, type WordedNote } from './order';

@ArgsType()
class OrderArgs {
  @Field(() => OrderInput, { description: 'The order.' })
  order!: orders.Order;

  @Field(() => ID, { nullable: true, description: 'The shop whose latest profile is copied.' })
  shopId?: string | null;
}

async function settled({ database, actor }: Context, { order, shopId }: OrderArgs): Promise<ReturnType<typeof settle>> {
  return settle({ order, shop: profileOf(await versionToCopy(database.prisma, actor, shopId)) });
}

@Resolver(() => Specification)
export class OrderResolver {
  @Query(() => Requirements, { description: 'The requirements of an order, on the factory basis. Stores nothing.' })
  async requirementsForOrder(
    @Ctx() context: Context,
    @Args(() => OrderArgs) args: OrderArgs,
  ): Promise<reactor.Requirements> {
    return (await settled(context, args)).requirements;
  }

  @Query(() => [CodedFinding], {
    description: 'How `requirementsForOrder` comes to its answer, and what looks like a slip.',
  })
  async orderDerivation(@Ctx() context: Context, @Args(() => OrderArgs) args: OrderArgs): Promise<WordedNote[]> {
    return wordedNotes((await settled(context, args)).notes, context.t);
  }

  @FieldResolver(() => Order, { nullable: true, description: 'The order that it was made from.' })
  order(@Root() specification: SpecificationRow): orders.Order | null {
    return orderOf(specification);
  }

  @FieldResolver(() => [CodedFinding], {
    description: 'How its order gives its rating and its duty. Empty without an order.',
  })
  derivation(@Ctx() { t }: Context, @Root() specification: SpecificationRow): WordedNote[] {
    const order = orderOf(specification);
    return order ? wordedNotes(notesOn(order, requirementsOf(specification)), t) : [];
  }
}
