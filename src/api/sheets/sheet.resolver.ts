import { Arg, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { offload } from '../../offload/pool';
import type { analyzeWinding } from '../../reactor/analysis';
import { materialsOf } from '../../reactor/materials';
import { resolveRequirements } from '../../reactor/requirements';
import { hasSecondOpinion, type secondOpinion } from '../../reactor/second-opinion';
import type * as reactor from '../../reactor/types';
import { workCost } from '../cost';
import { Requirements, RequirementsInput } from './requirements';
import { CalculationSheet, Material } from './sheet';
import { WindingInput } from './winding';

const analyze = offload<typeof analyzeWinding>('reactor/analysis', 'analyzeWinding');
const analyzeAgain = offload<typeof secondOpinion>('reactor/second-opinion', 'secondOpinion');

const ANALYSIS_COST = 20_000;
/** One query may ask it for a front of 100. */
const SECOND_OPINION_COST = 5000;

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

  @FieldResolver(() => CalculationSheet, {
    nullable: true,
    complexity: workCost(SECOND_OPINION_COST),
    description:
      'The same winding and limits on the factory basis: DETAILED loss, PHYSICAL cooling, an order’s cooling factor ' +
      'and scatter. It is computed when asked for. Null for a sheet under PHYSICAL, and for a phase of a set.',
  })
  secondOpinion(@Root() sheet: reactor.CalculationSheet): Promise<reactor.CalculationSheet | null> | null {
    return hasSecondOpinion(sheet) ? analyzeAgain(sheet) : null;
  }

  @FieldResolver(() => [Material], {
    description: 'The wire that it takes, by size, thinnest first. For a set, a phase’s mean.',
  })
  materials(@Root() sheet: reactor.CalculationSheet): reactor.Material[] {
    return materialsOf(sheet);
  }
}
