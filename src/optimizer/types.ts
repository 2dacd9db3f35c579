import type { Operators } from './operators';
import type { Random } from './random';

export type Algorithm = 'IMPROVED_NSGA2' | 'NSGA2';

/** How far a change of a variable moves a design. It picks the variable's probability in a dense member's mutation. */
export type Role = 'structural' | 'coarse' | 'fine';

export interface Variable {
  /** An integer is binary-coded; a real is crossed by SBX. */
  kind: 'integer' | 'real';
  /** Both bounds are included, and may be equal. */
  min: number;
  max: number;
  role: Role;
}

/** A value for each variable. */
export type Genome = number[];

/** Both are minimized. */
export type Objectives = [number, number];

export interface Outcome<Payload = unknown> {
  objectives: Objectives;
  /** 0 when feasible. If this or an objective is not finite, the member ranks behind all others. */
  violation: number;
  /** Plain JSON data that stays with the member. The optimizer never reads it. */
  payload: Payload;
}

/** Never changed once made, so the population, the archive and reports may share one. */
export interface Member<Payload = unknown> extends Outcome<Payload> {
  genome: Genome;
}

export interface Settings {
  algorithm: Algorithm;
  variables: Variable[];
  populationSize: number;
  archiveSize: number;
  /** The number of the last generation; the initial population is generation 0. */
  generations: number;
  /** Any safe integer. */
  seed: number;
  operators: Operators;
}

/** Genomes that wait for their outcomes, and the members that will be sorted with them. */
export interface Batch<Payload = unknown> {
  stage: 'initial' | 'offspring' | 'mutants';
  genomes: Genome[];
  evaluated: Member<Payload>[];
  /** The members whose places the mutants take. The archive may still want them. */
  displaced: Member<Payload>[];
}

/** Plain data: it comes back from JSON exactly, at any moment of a run. */
export interface OptimizerState<Payload = unknown> {
  version: 1;
  settings: Settings;
  random: Random;
  /** The last finished generation; -1 before the first. */
  generation: number;
  evaluations: number;
  population: Member<Payload>[];
  archive: Member<Payload>[];
  /** The member of least violation so far; null if none had finite figures. */
  leastViolating: Member<Payload> | null;
  /** The hypervolume's reference point; null until it is given or a member is feasible. */
  reference: Objectives | null;
  batch: Batch<Payload> | null;
}

export interface Report<Payload = unknown> {
  generation: number;
  /** Since the run began. */
  evaluations: number;
  /** Feasible, non-dominated and distinct, by rising first objective. */
  archive: Member<Payload>[];
  hypervolume: number;
  reference: Objectives | null;
  /** Δ, in the objectives' own units. */
  spacing: number;
  /** Of the population, 0 to 1. */
  feasibleShare: number;
}
