// Values that the page must know before it asks, and that stand in one place.
export { DEFAULT_FLUX_DENSITIES_MT, MAX_FILE_BYTES, MAX_FILE_MB, MAX_FILES_AT_ONCE } from '../../files/shared-limits';
