import { FormResolver } from './form.resolver';
import { OrderResolver } from './order.resolver';
import { ShopResolver, ShopVersionResolver, SpecificationShopResolver } from './shop.resolver';

export const resolvers = [OrderResolver, FormResolver, ShopResolver, ShopVersionResolver, SpecificationShopResolver];
