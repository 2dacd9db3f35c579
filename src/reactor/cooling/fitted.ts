// The constants that no theory gives. `npx tsx bench/cooling/fit.ts` finds them again, by least squares against the fine
// grid in that folder.

/** Of `solve`; duct.ts, walls.ts and along-height.ts have their equations. */
export const LEVEL_CONSTANTS = {
  /** The draft's loss to the air's acceleration. */
  inertia: 0.256,
  /** The thinning of the boundary layers by their own buoyancy: of the walls' mean, on the way there, and of their difference. */
  plate: 0.249,
  transition: 2.36,
  differencePlate: 0.39,
  /** How much of that follows the flux nearby, and not the whole duct's. */
  ownFlux: 0.668,
  /** Their thinning toward the entrance. */
  entrance: 0.327,
  /** The weight of the flux further down in a boundary layer's temperature. */
  memory: 0.458,
  differenceMemory: 0.574,
  /** How much cooler the mean of a heated and an unheated wall is than two walls with half the heat each. */
  unlikeWalls: 0.107,
  /** Hot air against air at the film temperature: in the draft's friction, in its inertia, and in the boundary layers. */
  hotFriction: 0.607,
  hotInertia: 1.92,
  hotLayer: 0.245,
  /** The radiation along a duct, as a multiple of a conductance of ε·4σT³·b² for each face. */
  alongDuct: 0.891,
  /**
   * Where a winding ends inside a level: how much warmer its part is, how far conduction evens that out, and within how
   * many such levels its neighbors' heights count as the same.
   */
  windingEnd: 1.1,
  bridging: 1.7,
  likeEnds: 7.78,
};

/** Of `estimate`; face-laws.ts and one-node.ts have their equations. */
export const ONE_NODE_CONSTANTS = {
  /** A duct's Nusselt number: in fully developed flow (144 for evenly heated walls), on the way, and for separate walls. */
  developed: 266,
  transition: 4.51,
  separate: 2.05,
  /** The same limit for the difference between the walls. */
  difference: 0.446,
  film: 0.527,
  /** A duct's ends are cooler than its mean, so they radiate this share, and less so in a duct that is short. */
  endGlow: 0.23,
  shortEndGlow: 0.785,
  /** An unevenly warm free wall convects this multiple of what an even one would. */
  freeWall: 0.95,
  /** Heat that stays out of the padding warms its own winding, the next one and each further one by these weights. */
  ownPadding: 0.756,
  nextPadding: 1.15,
  farPadding: 1.08,
  /** Conduction along the height bridges padding of about this many times its reach. */
  bridging: 0.793,
  /** A padded winding lies away from the well-cooled ends. */
  shelter: 0.213,
  /** The hot spot's excess over the mean, for the heat that a duct convects. It grows as the flow develops. */
  ductPeak: 0.331,
  developedPeak: 1.99,
  /** The same for the heat that a free wall convects, and less for what the ends radiate. */
  freeWallPeak: 0.206,
  endPeak: 1.6,
  /** Conduction flattens the peak by this times the square of its reach over the height. */
  flattening: 8.81,
  /** A padded winding ends below the warmest air, and its own heat rounds its profile. */
  paddedPeak: 0.783,
  roundedPeak: 0.344,
};

export type LevelConstants = typeof LEVEL_CONSTANTS;
export type OneNodeConstants = typeof ONE_NODE_CONSTANTS;
