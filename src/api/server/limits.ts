/** The guards of both transports. docs/limits.md gives the reason for each value. */
export interface ServerLimits {
  bodyBytes: number;
  queryCharacters: number;
  queryTokens: number;
  /** Counted with fragments expanded, as are depth and aliases. */
  queryFields: number;
  queryDepth: number;
  queryAliases: number;
  queryCost: number;
  variableValues: number;
  requestsPerMinute: number;
  failedSignInsPerMinute: number;
  subscriptionsPerUser: number;
}

export const DEFAULT_LIMITS: ServerLimits = {
  bodyBytes: 8 * 2 ** 20,
  queryCharacters: 200_000,
  queryTokens: 20_000,
  queryFields: 1000,
  queryDepth: 20,
  queryAliases: 50,
  queryCost: 1_000_000,
  variableValues: 20_000,
  requestsPerMinute: 12_000,
  failedSignInsPerMinute: 30,
  subscriptionsPerUser: 500,
};
