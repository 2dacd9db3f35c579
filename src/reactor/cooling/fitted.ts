// The constants that no theory gives. `npx tsx bench/cooling/fit.ts` finds them again, by least squares against the fine
// grid in that folder.

/** Of `solve`; duct.ts has their equations. */
export const DUCT_CONSTANTS = {
  /** The draft's loss to the air's acceleration, at middling and at high Rayleigh numbers. */
  inertia: 0.888,
  highInertia: 0.169,
  /** The thin boundary layers of the entrance, which the draft drives and which their own buoyancy drives. */
  forcedEntrance: 0.0859,
  buoyantEntrance: 0.0941,
  /** The same two for the difference between the walls. */
  forcedDifference: -0.0271,
  buoyantDifference: 0.131,
  /** The weight of the flux further down in a boundary layer's temperature: for the walls' mean, and their difference. */
  memory: 0.386,
  differenceMemory: 0.527,
  /** The air's properties are taken at this share of the walls' rise. */
  film: 0.551,
  /** The highest level lies a little below the peak: this multiplies its excess over the mean. */
  peak: 1.01,
};

/** Of `estimate`; one-node.ts has their equations. */
export const ONE_NODE_CONSTANTS = {
  /** A duct's Nusselt number between fully developed flow and two separate walls, and at the latter. */
  transition: 5.08,
  separate: 2.03,
  /** The same limit for the difference between the walls. */
  difference: 0.471,
  film: 0.746,
  /** A duct's ends are cooler than its mean, so they radiate this share, and less so in a duct that is short. */
  endGlow: 0.166,
  shortEndGlow: 1.79,
  /** An unevenly warm free wall convects this multiple of what an even one would. */
  freeWall: 0.958,
  /** Heat that stays out of the padding warms its own winding, the next one and the next but one by these weights. */
  ownPadding: 0.855,
  nextPadding: 1.03,
  farPadding: 1.04,
  /** Conduction along the height bridges about this much padding, in m. */
  bridgedM: 0.0913,
  /** A padded winding lies away from the well-cooled ends. */
  shelter: 0.258,
  /** The hot spot's excess over the mean, for the heat that a duct convects, and more as its flow develops. */
  ductPeak: -0.18,
  developedPeak: 2.38,
  /** The same for the heat that a free wall convects, and less for what the ends radiate. */
  freeWallPeak: 0.282,
  endPeak: 1.02,
  /** Conduction flattens the peak of a winding not much taller than this, in m. */
  flattenedM: 0.2,
  /** A padded winding ends below the warmest air, and its own heat rounds its profile. */
  paddedPeak: 0.831,
  roundedPeak: 0.231,
};

export type DuctConstants = typeof DUCT_CONSTANTS;
export type OneNodeConstants = typeof ONE_NODE_CONSTANTS;
