import fc from 'fast-check';
import {
  ask,
  isFinished,
  type Member,
  type Outcome,
  PAPER_OPERATORS,
  type Settings,
  tell,
  type Variable,
} from '../../src/optimizer';

export const check = (property, numRuns = 200) => fc.assert(property, { seed: 2010, numRuns });

export const member = (first: number, second: number, violation = 0, genome = [first, second]): Member => ({
  genome,
  objectives: [first, second],
  violation,
  payload: null,
});

const coordinate = fc.integer({ min: -4, max: 8 });

/** On a small grid, so that ties and duplicates are common. */
export const anyMembers = fc.array(
  fc.tuple(coordinate, coordinate, fc.constantFrom(0, 0, 0, 0.5, 2)).map((values) => member(...values)),
  { minLength: 1, maxLength: 40, size: 'max' },
);

export const anyVariable: fc.Arbitrary<Variable> = fc
  .record({
    kind: fc.constantFrom('integer', 'real'),
    min: fc.integer({ min: -20, max: 20 }),
    span: fc.oneof(fc.nat(3), fc.nat(1000)),
    role: fc.constantFrom('structural', 'coarse', 'fine'),
  })
  .map(({ kind, min, span, role }) => ({ kind, min, max: min + span, role }));

const share = fc.constantFrom(0, 0.1, 0.5, 1);

export const anySettings: fc.Arbitrary<Settings> = fc.record(
  {
    algorithm: fc.constantFrom('IMPROVED_NSGA2', 'IMPROVED_NSGA2', 'NSGA2'),
    variables: fc.array(anyVariable, { minLength: 1, maxLength: 5 }),
    populationSize: fc.integer({ min: 2, max: 15 }),
    archiveSize: fc.integer({ min: 2, max: 15 }),
    generations: fc.nat(6),
    seed: fc.maxSafeInteger(),
    operators: fc
      .record({
        crossoverProbability: share,
        differentialProbability: share,
        mutationProbability: share,
        denseDistance: share,
        proportionalSelection: fc.boolean(),
        denseMutation: fc.boolean(),
        externalArchive: fc.boolean(),
      })
      .map((operators) => ({ ...PAPER_OPERATORS, ...operators })),
  },
  { noNullPrototype: true },
);

/** Constrained dominance, straight from its definition. */
export function beats(a: Member, b: Member): boolean {
  if (a.violation > 0 || b.violation > 0) return a.violation < b.violation;
  return a.objectives.every((own, i) => own <= b.objectives[i]) && a.objectives.some((own, i) => own < b.objectives[i]);
}

export const unbeaten = (members: Member[]) => members.filter((own) => !members.some((other) => beats(other, own)));

/** The distinct points of the feasible members that nothing beats, by rising first objective. */
export function bestPoints(members: Member[]) {
  const best = unbeaten(members).filter(({ violation }) => violation === 0);
  return [...new Map(best.map(({ objectives }) => [objectives[0], objectives])).values()].sort((a, b) => a[0] - b[0]);
}

/** Rugged, and infeasible in about a third of any space. */
export function rugged(genome: number[]) {
  const sum = genome.reduce((total, value, index) => total + value * (index + 1), 0);
  return {
    objectives: [Math.sin(sum), Math.cos(3 * genome[0]) - Math.sin(sum)] as [number, number],
    violation: Math.max(Math.sin(7 * sum) - 0.5, 0),
    payload: { sum },
  };
}

/** Runs to the end, and returns the reports. */
export function finish(state, evaluate: (genome: number[]) => Outcome = rugged) {
  const reports = [];
  while (!isFinished(state)) reports.push(tell(state, ask(state).map(evaluate)));
  return reports.filter((report) => report !== null);
}

export const settingsWith = (changes: Partial<Settings> = {}, operators = {}): Settings => ({
  algorithm: 'IMPROVED_NSGA2',
  variables: [
    { kind: 'integer', min: 1, max: 6, role: 'structural' },
    { kind: 'integer', min: 3, max: 30, role: 'coarse' },
    { kind: 'real', min: 600, max: 1200, role: 'fine' },
    { kind: 'real', min: 2, max: 4, role: 'fine' },
  ],
  populationSize: 20,
  archiveSize: 20,
  generations: 10,
  seed: 1,
  operators: { ...PAPER_OPERATORS, ...operators },
  ...changes,
});
