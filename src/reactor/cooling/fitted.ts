// The constants that no theory gives. `npx tsx bench/cooling/fit.ts` finds them again, by least squares against the fine
// grid in that folder.

/** Of `solve`; duct.ts, walls.ts and along-height.ts have their equations. */
export const LEVEL_CONSTANTS = {
  /** The draft's loss to the air's acceleration. */
  inertia: 0.254,
  /** The thinning of the boundary layers by their own buoyancy: of the walls' mean, on the way there, and of their difference. */
  plate: 0.249,
  transition: 2.19,
  differencePlate: 0.392,
  /** How much of that follows the flux nearby, and not the whole duct's. */
  ownFlux: 0.679,
  /** Their thinning toward the entrance. */
  entrance: 0.327,
  /** The weight of the flux further down in a boundary layer's temperature. */
  memory: 0.46,
  differenceMemory: 0.564,
  /** How much cooler the mean of a heated and an unheated wall is than two walls with half the heat each. */
  unlikeWalls: 0.109,
  /** Hot air against air at the film temperature: in the draft's friction, in its inertia, and in the boundary layers. */
  hotFriction: 0.608,
  hotInertia: 1.95,
  hotLayer: 0.25,
  /** The radiation along a duct, as a multiple of a conductance of ε·4σT³·b² for each face. */
  alongDuct: 0.873,
  /**
   * Where a winding ends inside a level: how much warmer its part is, how far conduction evens that out, and within how
   * many such levels its neighbors' heights count as the same.
   */
  windingEnd: 1.11,
  bridging: 1.76,
  likeEnds: 7.86,
};

/** Of `estimate`; face-laws.ts and one-node.ts have their equations. */
export const ONE_NODE_CONSTANTS = {
  /** A duct's Nusselt number: in fully developed flow (144 for evenly heated walls), on the way, and for separate walls. */
  developed: 273,
  transition: 4.5,
  separate: 2.06,
  /** The same limit for the difference between the walls. */
  difference: 0.335,
  film: 0.52,
  /** A duct's ends are cooler than its mean, so they radiate this share, and less so in a duct that is short. */
  endGlow: 0.252,
  shortEndGlow: 0.673,
  /** An unevenly warm free wall convects this multiple of what an even one would. */
  freeWall: 0.951,
  /** Heat that stays out of the padding warms its own winding, the next one and each further one by these weights. */
  ownPadding: 0.754,
  nextPadding: 1.14,
  farPadding: 0.952,
  /** Conduction along the height bridges padding of about this many times its reach. */
  bridging: 0.794,
  /** A padded winding lies away from the well-cooled ends. */
  shelter: 0.209,
  /** The hot spot's excess over the mean, for the heat that a duct convects. It grows as the flow develops. */
  ductPeak: 0.335,
  developedPeak: 1.99,
  /** The same for the heat that a free wall convects, and less for what the ends radiate. */
  freeWallPeak: 0.219,
  endPeak: 1.54,
  /** Conduction flattens the peak by this times the square of its reach over the height. */
  flattening: 9.06,
  /** A padded winding ends below the warmest air, and its own heat rounds its profile. */
  paddedPeak: 0.8,
  roundedPeak: 0.391,
};

export type LevelConstants = typeof LEVEL_CONSTANTS;
export type OneNodeConstants = typeof ONE_NODE_CONSTANTS;
