// What the supervisor and its owner agree on.

/** In the data folder. It holds the password and, in `data`, PostgreSQL's own files. */
export const CLUSTER_FOLDER = 'postgres';

/** A service keeps the server and lets commands join it. A command keeps it briefly, so others wait for their turn. */
export type Role = 'service' | 'command';

/** The supervisor's one argument, as JSON. Its working directory is the data folder. */
export interface Order {
  role: Role;
  ownerPid: number;
  /** Set when a supervisor replaces a dead one, so that the URL stays valid. */
  port?: number;
}

/** The supervisor's messages. The first says how the start went; later ones are problems for the log. */
export type Outcome = { url: string; joined: boolean } | { problem: string };
