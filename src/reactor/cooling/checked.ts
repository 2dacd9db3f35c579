/** Where each model's rises have been checked. A sheet warns outside these ranges. */
export const CHECKED_RANGES = {
  /** The thermal factor was fitted near 0.3 m. */
  PAPER: { heightM: { min: 0.15, max: 0.6 } },
  /** Against a fine grid, by `npm run bench -- cooling`. The rise is the highest mean rise, before the cooling factor. */
  PHYSICAL: {
    heightM: { min: 0.15, max: 4.5 },
    ductWidthM: { min: 0.012, max: 0.05 },
    /** The tallest encapsulation's height over the shortest's. */
    heightRatio: { min: 1, max: 1.4 },
    count: { min: 1, max: 40 },
    stickCoverage: { min: 0, max: 0.4 },
    ambientC: { min: -60, max: 80 },
    altitudeM: { min: 0, max: 5000 },
    riseK: { min: 10, max: 180 },
  },
};
