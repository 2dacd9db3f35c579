import { createTransport } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import { createClient } from 'graphql-ws';
import { createRoot } from 'react-dom/client';
import { authorization, currentToken, SOCKET_URL, takeTokenFromAddress } from '../api/token';
import './page.css';

takeTokenFromAddress();

const WELCOME = `# ${currentToken() ? 'Requests carry your workbench token.' : 'Sign in to the workbench, then reload.'}
{
  projects {
    nodes {
      id
      name
    }
  }
}
`;

/** A token that is typed under Headers goes before the workbench's. */
function signedFetch(url: RequestInfo | URL, request?: RequestInit): Promise<Response> {
  const headers = new Headers(authorization());
  new Headers(request?.headers).forEach((value, name) => headers.set(name, value));
  return fetch(url, { ...request, headers });
}

const transport = createTransport({
  url: '/graphql',
  fetch: signedFetch,
  supportedMethods: ['POST'],
  enableIncrementalDelivery: false,
  subscriptionClient: createClient({ url: SOCKET_URL, connectionParams: authorization, retryAttempts: 0 }),
});

createRoot(document.getElementById('root') as HTMLElement).render(
  <GraphiQL transport={transport} defaultQuery={WELCOME} />,
);
