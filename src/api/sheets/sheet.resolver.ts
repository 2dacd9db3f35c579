import { Arg, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { offload } from '../../offload/pool';
import type { analyzeWinding } from '../../reactor/analysis';
import { materialsOf } from '../../reactor/materials';
import { resolveRequirements } from '../../reactor/requirements';
import type * as reactor from '../../reactor/types';
import { workCost } from '../cost';
import { Requirements, RequirementsInput } from './requirements';
import { CalculationSheet, Material } from './sheet';
import { WindingInput } from './winding';

const analyze = offload<typeof analyzeWinding>('reactor/analysis', 'analyzeWinding');

const ANALYSIS_COST = 20_000;

@Resolver(() => CalculationSheet)
export class SheetResolver {
  @Query(() => CalculationSheet, {
    complexity: workCost(ANALYSIS_COST),
    description: 'The calculation sheet of a given winding. Stores nothing.',
  })
  analyzeWinding(
    @Arg('requirements', () => RequirementsInput, { description: 'What it must do.' }) input: RequirementsInput,
    @Arg('winding', () => WindingInput, { description: 'The winding.' }) winding: reactor.Winding,
  ): Promise<reactor.CalculationSheet> {
    return analyze(resolveRequirements(input), winding);
  }

  @Query(() => Requirements, {
    description: 'Checks requirements, completes the rating and fills in the defaults. Stores nothing.',
  })
  resolveRequirements(
    @Arg('requirements', () => RequirementsInput, { description: 'The requirements.' }) input: RequirementsInput,
  ): reactor.Requirements {
    return resolveRequirements(input);
  }

  @FieldResolver(() => [Material], { description: 'The wire that it takes, by size, thinnest first.' })
  materials(@Root() sheet: reactor.CalculationSheet): reactor.Material[] {
    return materialsOf(sheet);
  }
}
