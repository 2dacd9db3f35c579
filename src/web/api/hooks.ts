import { useEffect, useState } from 'react';
import { useQuery, type AnyVariables, type TypedDocumentNode } from 'urql';
import { client } from './client';
import { problemOf, UNREACHABLE, type Problem } from './problems';

const RETRY_MS = 2000;
const openQueries = new Set<{ ask(): void; fetching: boolean }>();

/** Asks every query on the page again. Each keeps showing its last answer meanwhile. */
export function refresh(): void {
  openQueries.forEach(({ ask }) => ask());
}

/** As `refresh`, for timers: it leaves a query that is under way alone, or a slow server could never answer it. */
export function poll(): void {
  for (const { ask, fetching } of openQueries) if (!fetching) ask();
}

export interface Answer<Data> {
  /** The last answer, also while the next is on its way or the server is out of reach. */
  data?: Data;
  problem?: Problem;
}

/** Null `variables` hold the query back. While the server cannot be reached, the query is repeated. */
export function useData<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables> | null,
): Answer<Data> {
  const pause = variables === null;
  const [{ data, error, fetching }, askAgain] = useQuery<Data>({ query, variables: variables ?? {}, pause });
  const problem = error && problemOf(error);
  const unreachable = problem?.code === UNREACHABLE;
  const [kept, setKept] = useState(data);
  if (data && data !== kept) setKept(data);

  useEffect(() => {
    if (pause) return;
    const open = { ask: (): void => askAgain({ requestPolicy: 'network-only' }), fetching };
    const timer = unreachable && !fetching ? setInterval(open.ask, RETRY_MS) : undefined;
    openQueries.add(open);
    return () => {
      clearInterval(timer);
      openQueries.delete(open);
    };
  }, [askAgain, pause, unreachable, fetching]);

  if (pause) return {};
  return { data: problem && !unreachable ? undefined : (data ?? kept), problem };
}

/** Sends one query or mutation, and throws if it is refused. */
export async function send<Data, Variables extends AnyVariables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  via = client,
): Promise<Data> {
  const isMutation = document.definitions.some((part) => 'operation' in part && part.operation === 'mutation');
  const { data, error } = await (isMutation ? via.mutation(document, variables) : via.query(document, variables));
  if (isMutation && via === client) refresh();
  if (error) throw error;
  return data as Data;
}

export interface Action {
  /** Does nothing while the work before is still under way. */
  run(work: () => Promise<unknown>): void;
  busy: boolean;
  problem?: Problem;
  clear(): void;
}

/** The state of something that the user sets off. */
export function useAction(): Action {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<Problem>();
  const run = (work: () => Promise<unknown>): void => {
    if (busy) return;
    setBusy(true);
    setProblem(undefined);
    Promise.resolve()
      .then(work)
      .catch((error: unknown) => setProblem(problemOf(error)))
      .finally(() => setBusy(false));
  };
  return { run, busy, problem, clear: () => setProblem(undefined) };
}

/** Refreshes the page's queries now and then, for as long as `needed` holds. */
export function useRefreshWhile(needed: boolean): void {
  useEffect(() => {
    const timer = needed ? setInterval(poll, RETRY_MS) : undefined;
    return () => clearInterval(timer);
  }, [needed]);
}
