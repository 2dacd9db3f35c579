import { RunControlResolver } from './control.resolver';
import { DiagnosisResolver } from './diagnosis.resolver';
import { RunProgressResolver } from './progress.resolver';
import { RunResolver, SpecificationRunsResolver } from './run.resolver';
import { RunSeedsResolver } from './seeds.resolver';

export const resolvers = [
  RunResolver,
  DiagnosisResolver,
  RunSeedsResolver,
  SpecificationRunsResolver,
  RunControlResolver,
  RunProgressResolver,
];
