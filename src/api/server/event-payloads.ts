import { execute, type ExecutionArgs } from 'graphql';
import { toClientError } from './client-errors';

const payloads = new WeakMap<object, Map<string, Promise<string>>>();

async function render(args: ExecutionArgs, event: object): Promise<string> {
  const { data, errors } = await execute({ ...args, rootValue: event });
  return JSON.stringify({ data, errors: errors?.map(toClientError) });
}

/**
 * Turns events into the JSON that answers one operation. Subscribers of a run get the same event object, so those who
 * ask the same share the work. That is sound only while no field of an event depends on the caller.
 */
export function eventRenderer(args: ExecutionArgs): (event: object) => Promise<string> {
  const key = JSON.stringify([args.document.loc?.source.body, args.operationName, args.variableValues]);
  return (event) => {
    const byOperation = payloads.get(event) ?? new Map<string, Promise<string>>();
    const payload = byOperation.get(key) ?? render(args, event);
    payloads.set(event, byOperation.set(key, payload));
    return payload;
  };
}
