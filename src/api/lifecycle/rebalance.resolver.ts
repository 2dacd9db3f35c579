import { Arg, Args, ArgsType, Ctx, Field, Float, ID, Int, Query, Resolver } from 'type-graphql';
import { tryDesign, type DesignTrial } from '../../catalog/designs/trials';
import { offload } from '../../offload/pool';
import type * as rebalance from '../../reactor/rebalance';
import type * as changes from '../../reactor/rebalance/changes';
import { resolveRequirements } from '../../reactor/requirements';
import type * as reactor from '../../reactor/types';
import type { Context } from '../context';
import { workCost } from '../cost';
import { FieldTextInput } from '../orders/form';
import { CalculationSheet, RequirementsInput, WindingInput } from '../sheets';
import { inputType, NULLABLE, objectType, type FieldTable } from '../sheets/declare';

const rebalanceWinding = offload<typeof rebalance.rebalanceWinding>('reactor/rebalance/index', 'rebalanceWinding');

/** Some tens of analyses. */
const REBALANCE_COST = 300_000;

interface Answer {
  sheet: reactor.CalculationSheet;
  problem: string | null;
}

const Rebalanced = objectType<Answer>('Rebalanced', 'A winding after a change.', {
  sheet: [CalculationSheet, 'Its calculation sheet, with the turns.'],
  problem: [
    String,
    'Says so if turns alone could not meet the limits. Null if they do, or if none were found anew.',
    NULLABLE,
  ],
});

const EncapsulationChangesInput = inputType<changes.EncapsulationChanges>(
  'EncapsulationChangesInput',
  'What is omitted stays. An encapsulation that is measured counts as wound, as do all inside it.',
  {
    wireDiameterMm: [Float, 'Of the bare wire.', NULLABLE],
    strands: [Int, 'Wires wound side by side as one turn.', NULLABLE],
    ductMm: [Float, 'The duct inside it.', NULLABLE],
    turns: [[Float], 'For each layer, so the length of the list sets the layers.', NULLABLE],
    outerCircumferenceMm: [Float, 'As measured over the finished wall.', NULLABLE],
    heightMm: [Float, 'As measured, of its tallest layer.', NULLABLE],
  },
);

const COIL: FieldTable<changes.CoilChanges> = {
  encapsulationCount: [Int, 'Fewer takes off the outer ones. More adds copies of the outermost.', NULLABLE],
  encapsulations: [[EncapsulationChangesInput], 'From the inside out. The list may end early.', NULLABLE],
};

const WindingChangesInput = inputType<changes.WindingChanges>(
  'WindingChangesInput',
  'What is omitted stays, and moves out or in with what lies inside it.',
  {
    innerDiameterMm: [Float, 'The bore.', NULLABLE],
    ...COIL,
    middle: [inputType('CoilChangesInput', 'Changes to one coil.', COIL), 'For the middle coil of a stack.', NULLABLE],
  },
);

@ArgsType()
class TrialArgs implements DesignTrial {
  @Field(() => ID, { description: 'The design.' })
  designId!: string;

  @Field(() => WindingChangesInput, { nullable: true, description: 'Changes or measurements.' })
  changes?: changes.WindingChanges | null;

  @Field(() => ID, { nullable: true, description: 'The specification whose requirements hold. Omitted: its own.' })
  specificationId?: string | null;

  @Field(() => [FieldTextInput], {
    nullable: true,
    description: 'Requirements that differ from those, as they are typed.',
  })
  values?: DesignTrial['values'];

  @Field(() => Boolean, { defaultValue: false, description: 'Then find the turns anew, as `rebalanceWinding` does.' })
  rebalance!: boolean;
}

function worded({ t }: Context, { sheet, problem }: rebalance.Rebalanced): Answer {
  return { sheet, problem: problem && t(problem) };
}

@Resolver()
export class RebalanceResolver {
  @Query(() => Rebalanced, {
    complexity: workCost(REBALANCE_COST),
    description:
      'Finds the turns anew. Wires and diameters stay, and each layer keeps its pitch. With nothing wound it aims at the ' +
      'middle of the inductance band and at low loss within the limits. Else it uses the whole band to keep the hottest ' +
      'encapsulation cool. Stores nothing.',
  })
  async rebalanceWinding(
    @Ctx() context: Context,
    @Arg('requirements', () => RequirementsInput, { description: 'What it must do.' }) input: RequirementsInput,
    @Arg('winding', () => WindingInput, { description: 'The winding.' }) winding: reactor.Winding,
    @Arg('woundEncapsulations', () => Int, { nullable: true, description: 'So many inner ones stay as given.' })
    outer?: number | null,
    @Arg('woundMiddleEncapsulations', () => Int, {
      nullable: true,
      description: 'The same for a stack’s middle coil. Omitted: as many.',
    })
    middle?: number | null,
  ): Promise<Answer> {
    const wound = { outer: outer ?? 0, middle: middle ?? outer ?? 0 };
    return worded(context, await rebalanceWinding(resolveRequirements(input), winding, wound));
  }

  @Query(() => Rebalanced, {
    complexity: workCost(REBALANCE_COST),
    description: 'A stored design with changes or measurements, or under other requirements. Stores nothing.',
  })
  async tryDesign(@Ctx() context: Context, @Args(() => TrialArgs) trial: TrialArgs): Promise<Answer> {
    return worded(context, await tryDesign(context.database, context.actor, trial));
  }
}
