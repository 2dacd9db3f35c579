import { useEffect, useRef, useSyncExternalStore, type ReactNode } from 'react';
import { Provider } from 'urql';
import { Link, useLocation } from 'wouter';
import { client } from '../api/client';
import { useData } from '../api/hooks';
import { UNREACHABLE } from '../api/problems';
import { currentToken, isTokenRefused, setToken, watchToken } from '../api/token';
import { ViewerDocument } from '../generated/graphql';
import { LanguageChoice } from '../i18n/choice';
import { Loaded, Notice } from '../ui/states';
import { Boundary } from './boundary';
import { Routes } from './routes';
import { SignIn } from './sign-in';
import { ViewerContext, type Viewer } from './viewer';

const SECTIONS = [
  { href: '/', name: 'Projects', covers: /^\/($|projects|specifications|runs|designs)/ },
  { href: '/specify', name: 'Specify', covers: /^\/specify/ },
  { href: '/library', name: 'Library', covers: /^\/(library|import)/ },
  { href: '/compare', name: 'Compare', covers: /^\/compare/ },
  { href: '/team', name: 'Team', covers: /^\/team/ },
];

function TopBar({ viewer, path }: { viewer: Viewer; path: string }): ReactNode {
  return (
    <header className="top-bar">
      <a className="skip" href="#view">
        Skip to the content
      </a>
      <Link href="/" className="brand">
        <img src="/icon.svg" alt="" /> Aircore
      </Link>
      <nav aria-label="Main">
        {SECTIONS.map(({ href, name, covers }) => (
          <Link key={href} href={href} aria-current={covers.test(path) ? 'page' : undefined}>
            {name}
          </Link>
        ))}
      </nav>
      <a href="/graphiql">GraphiQL</a>
      <LanguageChoice />
      <span className="who">{viewer.name}</span>
      <button type="button" onClick={() => setToken(null)}>
        Sign out
      </button>
    </header>
  );
}

function Workbench(): ReactNode {
  const answer = useData(ViewerDocument, {});
  const [path] = useLocation();
  const view = useRef<HTMLElement>(null);

  // A new view begins at its top, for the eye and for the keyboard.
  useEffect(() => {
    scrollTo(0, 0);
    view.current?.focus({ preventScroll: true });
  }, [path]);

  return (
    <Loaded answer={answer}>
      {({ viewer }) => (
        <ViewerContext value={viewer}>
          <TopBar viewer={viewer} path={path} />
          <main id="view" ref={view} tabIndex={-1}>
            {answer.problem?.code === UNREACHABLE && (
              <Notice tone="warning">The server cannot be reached. This page catches up when it is back.</Notice>
            )}
            <Boundary key={path}>
              <Routes />
            </Boundary>
          </main>
        </ViewerContext>
      )}
    </Loaded>
  );
}

export function App(): ReactNode {
  const token = useSyncExternalStore(watchToken, currentToken);
  const refused = useSyncExternalStore(watchToken, isTokenRefused);
  if (!token || refused) return <SignIn refused={refused} />;
  return (
    <Provider value={client}>
      <Workbench key={token} />
    </Provider>
  );
}
