import { Field, Float, InputType, ObjectType } from 'type-graphql';
import type { Operators as OperatorValues } from '../../optimizer';

/** The input and the output type have the same fields, so both are made from this table. */
const OPERATORS: Record<keyof OperatorValues, [type: typeof Float | typeof Boolean, description: string]> = {
  crossoverProbability: [Float, 'That a pair of parents is crossed, 0 to 1.'],
  crossoverIndex: [Float, 'SBX’s distribution index: the larger, the nearer children lie to their parents.'],
  differentialProbability: [
    Float,
    'That a pair of parents takes differential-evolution steps instead of being crossed, 0 to 1.',
  ],
  mutationProbability: [Float, 'That a variable of a child mutates, 0 to 1.'],
  mutationIndex: [Float, 'The polynomial mutation’s distribution index: the larger, the shorter its steps.'],
  boundaryProbability: [Float, 'That a real variable which mutates jumps to one of its bounds, 0 to 1.'],
  proportionalSelection: [Boolean, 'The paper’s first change: a share of every front mates without a tournament.'],
  selectionRatioStart: [Float, 'The paper’s a: the base of that share when the run begins, 0 to 1.'],
  selectionRatioEnd: [Float, 'The paper’s b: the base of that share in the last generation, 0 to 1.'],
  denseMutation: [Boolean, 'The paper’s second change: duplicates and crowded designs mutate before the sorting.'],
  denseDistance: [
    Float,
    'The paper’s ε: designs nearer than this are crowded, with mass and loss scaled to their range.',
  ],
  denseStructuralProbability: [Float, 'That the encapsulation count of a crowded design mutates, 0 to 1.'],
  denseCoarseProbability: [Float, 'That a layer count of a crowded design mutates, 0 to 1.'],
  denseFineProbability: [Float, 'That a diameter of a crowded design mutates, 0 to 1.'],
  externalArchive: [Boolean, 'The paper’s third change: an archive outlasts the population and joins its tournaments.'],
};

@ObjectType({
  description: 'The parameters of the genetic operators. NSGA2 ignores those of the paper’s three changes.',
})
export class Operators {}

@InputType({ description: 'The parameters of the genetic operators. What is omitted suits the search space.' })
export class OperatorsInput {}

for (const [name, [type, description]] of Object.entries(OPERATORS)) {
  Field(() => type, { description })(Operators.prototype, name);
  Field(() => type, { description, nullable: true })(OperatorsInput.prototype, name);
}
