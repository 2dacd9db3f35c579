import { RunControlResolver } from './control.resolver';
import { RunProgressResolver } from './progress.resolver';
import { RunResolver, SpecificationRunsResolver } from './run.resolver';
import { RunSeedsResolver } from './seeds.resolver';

export const resolvers = [
  RunResolver,
  RunSeedsResolver,
  SpecificationRunsResolver,
  RunControlResolver,
  RunProgressResolver,
];
