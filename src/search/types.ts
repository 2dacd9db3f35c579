import type { Algorithm, Genome, Objectives, Operators, OperatorsInput } from '../optimizer';
import type { OptimizerState, Outcome as OptimizerOutcome } from '../optimizer';
import type { CalculationSheet, Rating, Requirements, Winding } from '../reactor/types';
import type { Diagnosis } from './diagnosis';

/** Both ends count. */
export interface Range {
  min: number;
  max: number;
}

/** The windings that a search may propose. */
export interface Bounds {
  encapsulationCount: Range;
  innerDiameterMm: Range;
  meanWireDiameterMm: Range;
  strands: Range;
}

/** What a search trades against the loss. */
export type Objective = 'MASS' | 'WORKS_COST';

export type SearchSpace = 'BALANCED' | 'PER_ENCAPSULATION';

export type BoundsInput = { [Name in keyof Bounds]?: Range | null };

/** Every value that a run uses. It is a valid `RunSettingsInput` that resolves to itself. */
export interface RunSettings {
  algorithm: Algorithm;
  searchSpace: SearchSpace;
  objective: Objective;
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
  objective?: Objective | null;
  populationSize?: number | null;
  archiveSize?: number | null;
  generations?: number | null;
  seed?: number | null;
  bounds?: BoundsInput | null;
  operators?: OperatorsInput | null;
  seedFromHistory?: boolean | null;
}

/** A past design, with the rating that it was made for. */
export interface Seed {
  rating: Rating;
  winding: Winding;
}

export interface HistorySeed extends Seed {
  designId: string;
}

/** All that a search's result depends on. */
export interface SearchPlan {
  requirements: Requirements;
  settings: RunSettings;
  seeds: Seed[];
}

export interface ObjectivePoint {
  massKg: number;
  lossW: number;
  worksCost?: number | null;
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
  /** In the objectives' units; 0 until a design is feasible. */
  hypervolume: number;
  /** Null until a design is feasible, then fixed. */
  hypervolumeReference: ObjectivePoint | null;
  /** The paper's Δ, in the objectives' units. */
  spacing: number;
  /** Of the population, 0 to 1. */
  feasibleShare: number;
  /** Feasible and non-dominated, lightest or cheapest first. */
  archive: ArchivePoint[];
}

/** A winding with its objectives; designs.ts gives the layout. */
export type Design = number[];

/** The objectives are mass or cost, and loss. The payload is empty unless the design is feasible. */
export type Outcome = OptimizerOutcome<Design>;

/** `rivals` is a front, by rising first objective, behind which no design is wanted. */
export type Evaluate = (genomes: Genome[], rivals: Objectives[]) => Outcome[] | Promise<Outcome[]>;

/** What a run has reached. Every version must be able to read it: add to it, and never change it. */
export interface RunRecord {
  generation: number;
  /** The optimizer's. */
  evaluations: number;
  /** The evaluations of polishing. */
  trials: number;
  reference: ObjectivePoint | null;
  /** The front so far. */
  designs: Design[];
  /** The front that another version had reached, and when. No later front is worse. */
  inherited: { generation: number; designs: Design[] } | null;
}

/** Plain data. */
export interface SavedSearch {
  searchVersion: number;
  record?: RunRecord;
  optimizer: OptimizerState;
}

export interface SearchResult {
  /** Feasible and non-dominated, lightest or cheapest first. */
  front: CalculationSheet[];
  /** Why the front is empty, or which bounds it presses against. */
  findings: Diagnosis[];
}

export interface Search {
  readonly finished: boolean;
  /** Runs one generation; the first call gives generation 0. `evaluate` never gets an empty batch. */
  step(evaluate: Evaluate): Promise<GenerationReport>;
  /** A snapshot that later steps leave alone. */
  save(): SavedSearch;
  result(): SearchResult;
}
