import { FormResolver, SheetValuesResolver } from './form.resolver';
import { ObjectiveResolver, RunCountsResolver } from './job.resolver';
import { OrderResolver } from './order.resolver';
import { ShopResolver, ShopVersionResolver, SpecificationShopResolver } from './shop.resolver';

export const resolvers = [
  OrderResolver,
  FormResolver,
  SheetValuesResolver,
  ObjectiveResolver,
  RunCountsResolver,
  ShopResolver,
  ShopVersionResolver,
  SpecificationShopResolver,
];
