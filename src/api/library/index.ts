import { BestFrontResolver } from './best-front.resolver';
import { ComparisonResolver } from './comparison.resolver';
import { DesignResolver } from './design.resolver';
import { DesignRunResolver, RunFrontResolver } from './run-front.resolver';
import { SearchResolver } from './search.resolver';
import { DesignSelectionsResolver, SelectionResolver, SpecificationSelectionsResolver } from './selection.resolver';

export const resolvers = [
  DesignResolver,
  SearchResolver,
  BestFrontResolver,
  RunFrontResolver,
  DesignRunResolver,
  SelectionResolver,
  DesignSelectionsResolver,
  SpecificationSelectionsResolver,
  ComparisonResolver,
];
