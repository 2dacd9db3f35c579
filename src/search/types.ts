import type { Algorithm, Genome, Operators, OperatorsInput, Outcome as OptimizerOutcome } from '../optimizer';
import type { OptimizerState } from '../optimizer';
import type { Bounds, Range } from './synthesis/brief';
import type { CalculationSheet, Rating, Requirements, Winding } from '../reactor/types';

export type { Bounds, Range };

export type SearchSpace = 'BALANCED' | 'PER_ENCAPSULATION';

export type BoundsInput = { [Name in keyof Bounds]?: Range | null };

/** Every value that a run uses. It is a valid `RunSettingsInput` that resolves to itself. */
export interface RunSettings {
  algorithm: Algorithm;
  searchSpace: SearchSpace;
  populationSize: number;
  archiveSize: number;
  generations: number;
  seed: number;
  bounds: Bounds;
  operators: Operators;
  seedFromHistory: boolean;
}

export interface RunSettingsInput {
  algorithm?: Algorithm | null;
  searchSpace?: SearchSpace | null;
  populationSize?: number | null;
  archiveSize?: number | null;
  generations?: number | null;
  seed?: number | null;
  bounds?: BoundsInput | null;
  operators?: OperatorsInput | null;
  seedFromHistory?: boolean | null;
}

/** A past design, with the rating that it was made for. */
export interface HistorySeed {
  designId: string;
  rating: Rating;
  winding: Winding;
}

/** All that a search's result depends on. */
export interface SearchPlan {
  requirements: Requirements;
  settings: RunSettings;
  seeds: HistorySeed[];
}

export interface ObjectivePoint {
  massKg: number;
  lossW: number;
}

export interface ArchivePoint extends ObjectivePoint {
  encapsulationCount: number;
  layerCount: number;
  innerDiameterMm: number;
  meanWireDiameterMm: number;
}

export interface GenerationReport {
  /** 0 is the initial population. */
  number: number;
  /** Since the run began. */
  evaluations: number;
  /** In kg·W; 0 until a design is feasible. */
  hypervolume: number;
  /** Null until a design is feasible, then fixed. */
  hypervolumeReference: ObjectivePoint | null;
  /** The paper's Δ, in kg and W. */
  spacing: number;
  /** Of the population, 0 to 1. */
  feasibleShare: number;
  /** Feasible and non-dominated, lightest first. */
  archive: ArchivePoint[];
}

/** The rest of an `ArchivePoint`, as a tuple, which crosses threads faster than an object. */
export type Summary = [
  encapsulationCount: number,
  layerCount: number,
  innerDiameterMm: number,
  meanWireDiameterMm: number,
];

/** The objectives are mass in kg and loss in W. */
export type Outcome = OptimizerOutcome<Summary>;

export type Evaluate = (genomes: Genome[]) => Outcome[] | Promise<Outcome[]>;

/** Plain data. */
export interface SavedSearch {
  searchVersion: number;
  optimizer: OptimizerState<Summary>;
}

export interface SearchResult {
  /** Feasible and non-dominated, lightest first. */
  front: CalculationSheet[];
  /** Why the front is empty, or which bounds it presses against; else null. */
  diagnosis: string | null;
}

export interface Search {
  readonly finished: boolean;
  /** Runs one generation; the first call gives generation 0. `evaluate` never gets an empty batch. */
  step(evaluate: Evaluate): Promise<GenerationReport>;
  /** A snapshot that later steps leave alone. */
  save(): SavedSearch;
  result(): SearchResult;
}
