// How much input the physics takes. Each is far above what a real reactor needs, and bounds the time of one analysis.

export const MAX_LAYERS = 240;
export const MAX_STRANDS = 100;
export const MAX_WIRE_SIZES = 200;
export const MAX_MANDRELS = 200;
export const MAX_HARMONICS = 100;
export const MAX_FIELD_POINTS = 1000;
export const MAX_FIELD_CONTOURS = 10;
