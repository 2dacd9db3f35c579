import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { isConnectionLost } from '../../db/connection-lost';
import { UserError, type ErrorCode } from '../../errors';
import { english, type Translate } from '../../i18n';
import { log } from '../../log';
import { clientErrors } from './request-metrics';

/** graphql-js repeats a bad value in its message, and the value may be megabytes long. */
const MAX_MESSAGE_LENGTH = 2000;

type ClientErrorCode = ErrorCode | 'SERVICE_UNAVAILABLE' | 'INTERNAL_SERVER_ERROR';

export interface ClientError extends GraphQLFormattedError {
  extensions: { code: ClientErrorCode; field?: string };
}

function shorten(message: string): string {
  const half = MAX_MESSAGE_LENGTH / 2;
  return message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, half)} … ${message.slice(-half)}` : message;
}

function rootCause(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? rootCause(error.originalError) : error;
}

function explain(error: unknown, t: Translate): ClientError {
  const cause = rootCause(error);
  if (cause instanceof UserError) {
    return { message: t(cause.phrase), extensions: { code: cause.code, ...(cause.field && { field: cause.field }) } };
  }
  if (error instanceof GraphQLError && (error.path ? isArgumentFault(cause) : isRequestFault(error, cause))) {
    return { message: error.message, extensions: { code: 'BAD_USER_INPUT' } };
  }
  if (isConnectionLost(cause)) {
    return {
      message: t('The database cannot be reached. Try again shortly.'),
      extensions: { code: 'SERVICE_UNAVAILABLE' },
    };
  }
  log.error({ err: cause, path: error instanceof GraphQLError ? error.path : undefined }, 'A request failed');
  return { message: t('The server failed. Its log has the cause.'), extensions: { code: 'INTERNAL_SERVER_ERROR' } };
}

/** Syntax, validation and variables. A scalar may refuse a value with a plain error, which then has a location. */
function isRequestFault(error: GraphQLError, cause: unknown): boolean {
  return cause instanceof GraphQLError || error.locations !== undefined;
}

/** A null variable in a non-null argument is found only during execution. */
function isArgumentFault(cause: unknown): boolean {
  return cause instanceof GraphQLError && cause.message.startsWith('Argument "');
}

/** The one way from an error to a client. What is not known to be the client's fault is logged, and hidden. */
export function toClientError(error: unknown, t: Translate = english): ClientError {
  const { message, extensions } = explain(error, t);
  clientErrors.inc({ code: extensions.code });
  const where = error instanceof GraphQLError ? { locations: error.locations, path: error.path } : {};
  return { message: shorten(message), ...where, extensions };
}
