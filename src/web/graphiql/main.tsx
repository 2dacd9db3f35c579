import { GraphiQL, type GraphiQLProps } from 'graphiql';
import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import { getOperationAST, parse } from 'graphql';
import { createClient } from 'graphql-ws';
import { createRoot } from 'react-dom/client';
import { authorization, currentToken, SOCKET_URL, takeTokenFromAddress } from '../api/token';
import './page.css';

type Fetcher = NonNullable<GraphiQLProps['fetcher']>;

takeTokenFromAddress();

const WELCOME = `# ${currentToken() ? 'Requests carry the token that you signed in with.' : 'Sign in to the workbench first, then reload this page.'}
# To use another token, set {"Authorization": "Bearer TOKEN"} under Headers.
{
  projects {
    nodes {
      id
      name
    }
  }
}
`;

function isSubscription(query: string, operationName?: string | null): boolean {
  try {
    return getOperationAST(parse(query), operationName)?.operation === 'subscription';
  } catch {
    // The server words the syntax error.
    return false;
  }
}

const fetcher: Fetcher = async (request, options) => {
  const headers = new Headers({ 'content-type': 'application/json', ...authorization() });
  for (const [name, value] of Object.entries(options?.headers ?? {})) headers.set(name, String(value));
  if (isSubscription(request.query, request.operationName)) {
    const connectionParams = { authorization: headers.get('authorization') };
    return createClient({ url: SOCKET_URL, connectionParams, retryAttempts: 0 }).iterate(request);
  }
  const response = await fetch('/graphql', { method: 'POST', headers, body: JSON.stringify(request) });
  return response.json();
};

createRoot(document.getElementById('root') as HTMLElement).render(
  <GraphiQL fetcher={fetcher} defaultQuery={WELCOME} />,
);
