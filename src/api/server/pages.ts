import path from 'node:path';
import compression from 'compression';
import express, { type RequestHandler, type Router } from 'express';
import helmet from 'helmet';
import { packagePath } from '../../paths';

const WEB_FOLDER = packagePath('dist/web');

function policy(additions: Record<string, string[]> = {}): RequestHandler {
  return helmet.contentSecurityPolicy({
    useDefaults: false,
    directives: {
      defaultSrc: ["'self'"],
      imgSrc: ["'self'", 'data:', 'blob:'],
      objectSrc: ["'none'"],
      baseUri: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
      ...additions,
    },
  });
}

/** TLS, and with it Strict-Transport-Security, is the business of a proxy in front. */
export function securityHeaders(): RequestHandler[] {
  return [helmet({ contentSecurityPolicy: false, strictTransportSecurity: false }), policy()];
}

function page(file: string): RequestHandler {
  return (_request, response) => response.set('Cache-Control', 'no-cache').sendFile(file, { root: WEB_FOLDER });
}

/** The workbench and GraphiQL. They hold no data, so they need no token. */
export function pages(): Router {
  // GraphiQL's editor writes its own style elements, and carries its fonts and workers inline.
  const graphiql = [
    policy({ styleSrc: ["'self'", "'unsafe-inline'"], fontSrc: ["'self'", 'data:'], workerSrc: ["'self'", 'blob:'] }),
    page('graphiql.html'),
  ];
  const openedInBrowser: RequestHandler = (request, _response, next) =>
    next(request.query.query === undefined && request.headers.accept?.includes('text/html') ? undefined : 'router');
  const isView: RequestHandler = (request, _response, next) => next(path.extname(request.path) ? 'router' : undefined);

  return express
    .Router()
    .get('/graphql', openedInBrowser, graphiql)
    .get(['/graphiql', '/graphiql.html'], graphiql)
    .get('/{*view}', compression())
    .use(
      '/assets',
      express.static(path.join(WEB_FOLDER, 'assets'), { immutable: true, maxAge: '1y', fallthrough: false }),
    )
    .use(express.static(WEB_FOLDER, { index: false, redirect: false }))
    .get('/{*view}', isView, page('index.html'));
}
