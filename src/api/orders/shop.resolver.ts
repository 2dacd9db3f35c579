import { Arg, Ctx, FieldResolver, ID, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import { mayChangeShop, shopAccess } from '../../catalog/access';
import { checkPageSize } from '../../catalog/paging';
import { latestVersions, profileOf, readProfile } from '../../catalog/shops/profiles';
import * as shops from '../../catalog/shops/shops';
import type * as rows from '../../db/generated/client';
import * as typed from '../../files/typed/fields';
import { Problems } from '../../reactor/orders/problems';
import type { Context } from '../context';
import { listCost, workCost } from '../cost';
import { loaderByArguments, loadUser, rowLoader } from '../loaders';
import { User } from '../people/user';
import { Specification } from '../projects/specification';
import { checkOf, FieldText, FieldTextInput, ProfileCheck, type Check } from './form';
import { CreateShopInput, ReviseShopInput, Shop, ShopVersion, UpdateShopInput } from './shop';

export const loadShop = rowLoader(({ database }, ids) => database.prisma.shop.findMany({ where: { id: { in: ids } } }));
const loadVersions = loaderByArguments(({ database }, ids, count: number) =>
  latestVersions(database.prisma, ids, count),
);
export const loadShopVersion = rowLoader(({ database }, ids) =>
  database.prisma.shopVersion.findMany({ where: { id: { in: ids } } }),
);

const ShopId = (): ReturnType<typeof Arg> => Arg('id', () => ID, { description: 'The shop.' });

@Resolver(() => Shop)
export class ShopResolver {
  @Query(() => [Shop], {
    complexity: listCost(shops.MAX_SHOPS / 4),
    description: 'The shop profiles, the oldest first.',
  })
  shops(
    @Ctx() { database }: Context,
    @Arg('includeArchived', () => Boolean, { defaultValue: false, description: 'List archived ones too.' })
    all: boolean,
  ): Promise<rows.Shop[]> {
    return shops.listShops(database, all);
  }

  @Query(() => Shop, { nullable: true, description: 'One shop profile.' })
  shop(@Ctx() { database, actor }: Context, @ShopId() id: string): Promise<rows.Shop | null> {
    return shopAccess.find(database.prisma, actor, id);
  }

  @Query(() => ProfileCheck, {
    complexity: workCost(1000),
    description: 'Lists all faults of a profile. Stores nothing.',
  })
  checkShopProfile(
    @Ctx() { t }: Context,
    @Arg('values', () => [FieldTextInput], { description: 'The profile.' }) values: typed.FieldText[],
  ): Check {
    const problems = new Problems();
    return checkOf(problems, readProfile(values, problems).filled, t);
  }

  @FieldResolver(() => User, { description: 'Who may change it, besides administrators.' })
  owner(@Ctx() context: Context, @Root() shop: rows.Shop): Promise<User> {
    return loadUser(context, shop.ownerId);
  }

  @FieldResolver(() => Boolean, { description: 'Whether the caller may change it.' })
  viewerMayChange(@Ctx() { actor }: Context, @Root() shop: rows.Shop): boolean {
    return mayChangeShop(actor, shop);
  }

  @FieldResolver(() => ShopVersion, { description: 'The version that a new specification copies.' })
  async latest(@Ctx() context: Context, @Root() shop: rows.Shop): Promise<rows.ShopVersion | undefined> {
    return (await loadVersions(context, shop.id, 1))?.[0];
  }

  @FieldResolver(() => [ShopVersion], { description: 'The latest first.' })
  versions(
    @Ctx() context: Context,
    @Root() shop: rows.Shop,
    @Arg('first', () => Int, { defaultValue: 20, description: 'How many.' }) first: number,
  ): Promise<rows.ShopVersion[] | undefined> {
    return loadVersions(context, shop.id, checkPageSize(first));
  }

  @Mutation(() => Shop, { description: 'Stores a shop profile, which the caller then owns.' })
  createShop(
    @Ctx() { database, actor }: Context,
    @Arg('input', () => CreateShopInput, { description: 'The shop.' }) input: shops.ShopRevision & { name: string },
  ): Promise<rows.Shop> {
    return shops.createShop(database, actor, input);
  }

  @Mutation(() => ShopVersion, {
    description: 'Adds a version. Stored specifications stay as they are. Its owner only.',
  })
  reviseShop(
    @Ctx() { database, actor }: Context,
    @ShopId() id: string,
    @Arg('input', () => ReviseShopInput, { description: 'The version.' }) input: shops.ShopRevision,
  ): Promise<rows.ShopVersion> {
    return shops.reviseShop(database, actor, id, input);
  }

  @Mutation(() => Shop, { description: 'Renames it, hands it over or archives it. Its owner only.' })
  updateShop(
    @Ctx() { database, actor }: Context,
    @ShopId() id: string,
    @Arg('input', () => UpdateShopInput, { description: 'The changes.' }) input: shops.ShopChanges,
  ): Promise<rows.Shop> {
    return shops.updateShop(database, actor, id, input);
  }
}

@Resolver(() => ShopVersion)
export class ShopVersionResolver {
  @FieldResolver(() => Shop, { description: 'The shop.' })
  shop(@Ctx() context: Context, @Root() version: rows.ShopVersion): Promise<rows.Shop> {
    return loadShop(context, version.shopId);
  }

  @FieldResolver(() => User, { description: 'Who made it.' })
  createdBy(@Ctx() context: Context, @Root() version: rows.ShopVersion): Promise<User> {
    return loadUser(context, version.createdById);
  }

  @FieldResolver(() => [FieldText], {
    complexity: listCost(30),
    description: 'What it states. The basis gives the rest.',
  })
  values(@Root() version: rows.ShopVersion): typed.FieldText[] {
    return typed.textsOf(profileOf(version));
  }
}

@Resolver(() => Specification)
export class SpecificationShopResolver {
  @FieldResolver(() => ShopVersion, { nullable: true, description: 'The profile that its requirements copied.' })
  shopVersion(
    @Ctx() context: Context,
    @Root() { shopVersionId }: rows.Specification,
  ): Promise<rows.ShopVersion> | null {
    return shopVersionId === null ? null : loadShopVersion(context, shopVersionId);
  }
}
