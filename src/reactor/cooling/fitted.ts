// The constants that no theory gives. `npx tsx bench/cooling/fit.ts` finds them again, by least squares against the fine
// grid in that folder.

/** Of `solve`; duct.ts and along-height.ts have their equations. */
export const LEVEL_CONSTANTS = {
  /** The draft's loss to the air's acceleration, at middling and at high Rayleigh numbers. */
  inertia: 0.28,
  highInertia: 0.0112,
  /** The thinning of the boundary layers by their own buoyancy: for the walls' mean, and for their difference. */
  plate: 0.705,
  differencePlate: 0.374,
  /** Their thinning toward the entrance. */
  entrance: 0.345,
  /** The weight of the flux further down in a boundary layer's temperature, and how soon slow air forgets it. */
  memory: 0.319,
  differenceMemory: 0.704,
  forgetting: 26.8,
  /** The air's properties are taken at this share of the walls' mean rise. */
  film: 0.912,
  /** The power of the temperature with which a level's air conducts better, and with which the draft grows. */
  localFilm: 0.764,
  expansion: 0.378,
  /** Where a winding ends inside a level: how much warmer its part is, and how far conduction evens that out. */
  windingEnd: 1.29,
  bridging: 1.34,
};

/** Of `estimate`; face-laws.ts and one-node.ts have their equations. */
export const ONE_NODE_CONSTANTS = {
  /** A duct's Nusselt number between fully developed flow and two separate walls, and at the latter. */
  transition: 4.5,
  separate: 2.07,
  /** The same limit for the difference between the walls. */
  difference: 0.491,
  film: 0.707,
  /** A duct's ends are cooler than its mean, so they radiate this share, and less so in a duct that is short. */
  endGlow: 0.224,
  shortEndGlow: 1.59,
  /** An unevenly warm free wall convects this multiple of what an even one would. */
  freeWall: 0.944,
  /** Heat that stays out of the padding warms its own winding, the next one and each further one by these weights. */
  ownPadding: 0.763,
  nextPadding: 0.889,
  farPadding: 1.39,
  /** Conduction along the height bridges about this much padding, in m. */
  bridgedM: 0.114,
  /** A padded winding lies away from the well-cooled ends. */
  shelter: 0.286,
  /** The hot spot's excess over the mean, for the heat that a duct convects. It grows as the flow develops. */
  ductPeak: 0.431,
  developedPeak: 2.4,
  /** The same for the heat that a free wall convects, and less for what the ends radiate. */
  freeWallPeak: 0.232,
  endPeak: 1.23,
  /** Conduction flattens the peak of a winding not much taller than this, in m. */
  flattenedM: 0.187,
  /** A padded winding ends below the warmest air, and its own heat rounds its profile. */
  paddedPeak: 0.823,
  roundedPeak: 0.276,
};

export type LevelConstants = typeof LEVEL_CONSTANTS;
export type OneNodeConstants = typeof ONE_NODE_CONSTANTS;
