import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import type { RequirementsInput } from '../../src/reactor/types';
import type { ObjectivePoint, RunSettingsInput } from '../../src/search';

export interface Event {
  status: string;
  generation: { number: number; evaluations: number; archive: ObjectivePoint[] } | null;
}

const PROGRESS = `subscription ($id: ID!, $after: Int) { runProgress(runId: $id, afterGeneration: $after) {
  status generation { number evaluations archive { massKg lossW } } } }`;

/** The few operations that the benchmarks of runs need. */
export class Client {
  constructor(
    readonly url: string,
    readonly token: string,
  ) {}

  /** The value of the first field. */
  async ask<Value>(query: string, variables?: object): Promise<Value> {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { authorization: `Bearer ${this.token}`, 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = (await response.json()) as { data: Record<string, Value>; errors?: Error[] };
    if (errors) throw new Error(errors[0].message);
    return Object.values(data)[0];
  }

  /** Stores a specification in a new project. */
  async specify(requirements: RequirementsInput): Promise<string> {
    const projectId = await this.create('mutation { createProject(input: { name: "Benchmark" }) { id } }');
    return this.create('mutation ($input: CreateSpecificationInput!) { createSpecification(input: $input) { id } }', {
      input: { projectId, name: 'Reactor', requirements },
    });
  }

  startRun(id: string, settings: RunSettingsInput, key?: string): Promise<string> {
    return this.create(
      `mutation ($id: ID!, $settings: RunSettingsInput, $key: String) {
        startRun(specificationId: $id, settings: $settings, idempotencyKey: $key) { id } }`,
      { id, settings, key },
    );
  }

  async cancelRun(id: string): Promise<void> {
    await this.ask('mutation ($id: ID!) { cancelRun(id: $id) { id } }', { id });
  }

  /** Adds a run's events to `events`, going on after the last one that is there. */
  async follow(id: string, events: Event[] = [], until?: (event: Event) => boolean): Promise<Event[]> {
    const socket = createClient({
      url: `${this.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: { authorization: `Bearer ${this.token}` },
      retryAttempts: 0,
    });
    const variables = { id, after: events.at(-1)?.generation?.number };
    try {
      for await (const { data, errors } of socket.iterate<{ runProgress: Event }>({ query: PROGRESS, variables })) {
        if (!data) throw new Error(errors?.[0].message);
        events.push(data.runProgress);
        if (!data.runProgress.generation || until?.(data.runProgress)) return events;
      }
      throw new Error('The stream ended with no final status.');
    } finally {
      await Promise.resolve(socket.dispose()).catch(() => undefined);
    }
  }

  /** Times a run from the mutation to the last event. */
  async optimize(specificationId: string, settings: RunSettingsInput): Promise<{ id: string; ms: number }> {
    const began = performance.now();
    const id = await this.startRun(specificationId, settings);
    const status = (await this.follow(id)).at(-1)?.status;
    if (status !== 'COMPLETED') throw new Error(`The run ended ${status}.`);
    return { id, ms: performance.now() - began };
  }

  private async create(mutation: string, variables?: object): Promise<string> {
    return (await this.ask<{ id: string }>(mutation, variables)).id;
  }
}
