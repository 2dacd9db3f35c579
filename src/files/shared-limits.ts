// The workbench imports this file, so it may import nothing.

export const MEGABYTE = 1_000_000;
/** In Base64, this much still fits in a request. */
export const MAX_FILE_MB = 5;
export const MAX_FILE_BYTES = MAX_FILE_MB * MEGABYTE;
/** The stray fields whose distances an exported sheet gives, unless others are asked for. */
export const DEFAULT_FLUX_DENSITIES_MT = [2, 1, 0.5, 0.1];

/** In one request. The command takes any number. */
export const MAX_FILES_AT_ONCE = 100;
