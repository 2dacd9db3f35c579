// Both channels carry a run's id and nothing else: whoever is woken reads the rest from the tables.

/** The run has stored generations, or has ended. */
export const PROGRESS_CHANNEL = 'aircore_run_progress';

/** The run's worker should stop computing it. */
export const CANCEL_CHANNEL = 'aircore_run_cancel';
