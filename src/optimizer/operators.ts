import { badInput } from '../errors';
import type { Algorithm } from './types';

export interface Operators {
  /** That a pair of parents is crossed. */
  crossoverProbability: number;
  /** SBX's distribution index: the larger, the nearer children lie to their parents. */
  crossoverIndex: number;
  /** That a pair takes differential steps on its reals instead of being crossed. The paper has none. */
  differentialProbability: number;
  /** That a child's variable mutates. */
  mutationProbability: number;
  /** The polynomial mutation's distribution index: the larger, the shorter its steps. */
  mutationIndex: number;
  /** That a real which mutates jumps to one of its bounds instead of taking a step. The paper has no such jump. */
  boundaryProbability: number;
  /** The paper's first change: a share of every front enters the mating pool without a tournament. */
  proportionalSelection: boolean;
  /** The paper's a: the share's base at the start of the run. */
  selectionRatioStart: number;
  /** The paper's b: the share's base in the last generation. */
  selectionRatioEnd: number;
  /** The paper's second change: duplicates and dense members mutate before the sorting. */
  denseMutation: boolean;
  /** The paper's ε: neighbors nearer than this are dense, with objectives scaled to their range. */
  denseDistance: number;
  /** That a dense member's structural variable mutates. */
  denseStructuralProbability: number;
  /** That a dense member's coarse variable mutates. */
  denseCoarseProbability: number;
  /** That a dense member's fine variable mutates. */
  denseFineProbability: number;
  /** The paper's third change: an archive outlasts the population and joins its tournaments. */
  externalArchive: boolean;
}

export type OperatorsInput = { [Name in keyof Operators]?: Operators[Name] | null };

/** Section 3.1 of the paper. It gives no distribution indices: those are Deb's, from the NSGA-II paper. */
export const PAPER_OPERATORS: Readonly<Operators> = {
  crossoverProbability: 0.85,
  crossoverIndex: 20,
  differentialProbability: 0,
  mutationProbability: 0.01,
  mutationIndex: 20,
  boundaryProbability: 0,
  proportionalSelection: true,
  selectionRatioStart: 0.7,
  selectionRatioEnd: 0.9,
  denseMutation: true,
  denseDistance: 0.001,
  denseStructuralProbability: 0,
  denseCoarseProbability: 0.001,
  denseFineProbability: 0.5,
  externalArchive: true,
};

/**
 * Aircore's own settings, for reactors and public problems alike. `npm run bench -- optimizer` shows what each part
 * gives. They were chosen on seeds 101 to 150, which it does not score.
 */
export function defaultOperators(algorithm: Algorithm, variableCount: number): Operators {
  const perGenome = (count: number): number => Math.min(1, Number((count / variableCount).toPrecision(3)));
  // Deb's own, from the NSGA-II paper.
  if (algorithm === 'NSGA2')
    return { ...PAPER_OPERATORS, crossoverProbability: 0.9, mutationProbability: perGenome(1) };
  return {
    ...PAPER_OPERATORS,
    crossoverProbability: 1,
    differentialProbability: 0.3,
    // Three times as much triples the distance from ZDT4's front.
    mutationProbability: perGenome(0.5),
    // At 0.5, more runs on OSY lose a piece of the front than at 0.3.
    boundaryProbability: 0.3,
    // A reactor has three coarse variables for each encapsulation, so about one encapsulation's worth changes.
    denseCoarseProbability: perGenome(3),
    denseFineProbability: 0.2,
  };
}

const MAX_DISTRIBUTION_INDEX = 1000;

/** Fills in what `input` omits from `defaults`, and refuses a bad value by its name under `path`. */
export function resolveOperators(
  input?: OperatorsInput | null,
  defaults: Readonly<Operators> = PAPER_OPERATORS,
  path = 'settings.operators',
): Operators {
  const names = Object.keys(PAPER_OPERATORS) as (keyof Operators)[];
  const stranger = Object.keys(input ?? {}).find((name) => !Object.hasOwn(PAPER_OPERATORS, name));
  if (stranger !== undefined) {
    throw badInput(`${path}.${stranger}`, 'is not an operator setting. Choose from: {{names}}.', { names });
  }

  const entries = names.map((name) => {
    const value = input?.[name] ?? defaults[name];
    check(name, value, `${path}.${name}`);
    return [name, value];
  });
  const operators = Object.fromEntries(entries) as Operators;

  const { selectionRatioStart: start, selectionRatioEnd: end } = operators;
  if (start > end) {
    throw badInput(`${path}.selectionRatioStart`, 'must not exceed selectionRatioEnd ({{end}}), but is {{start}}.', {
      start,
      end,
    });
  }
  return operators;
}

function check(name: keyof Operators, value: unknown, field: string): void {
  if (typeof PAPER_OPERATORS[name] === 'boolean') {
    if (typeof value !== 'boolean')
      throw badInput(field, 'must be true or false, but is {{value}}.', { value: String(value) });
    return;
  }
  const max = name === 'crossoverIndex' || name === 'mutationIndex' ? MAX_DISTRIBUTION_INDEX : 1;
  if (typeof value !== 'number' || !(value >= 0 && value <= max)) {
    throw badInput(field, 'must be a number from 0 to {{max}}, but is {{value}}.', { max, value: String(value) });
  }
}
