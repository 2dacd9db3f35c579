import { useEffect, useRef, useSyncExternalStore, type ReactNode } from 'react';
import { Provider } from 'urql';
import { Link, useLocation } from 'wouter';
import { caller, client, strangerClient } from '../api/client';
import { useData } from '../api/hooks';
import { UNREACHABLE } from '../api/problems';
import { currentToken, isTokenRefused, setToken, watchToken } from '../api/token';
import { SignOutDocument, ViewerDocument } from '../generated/graphql';
import { msg, t } from '../i18n';
import { LanguageChoice } from '../i18n/choice';
import { Loaded, Notice } from '../ui/states';
import { Boundary } from './boundary';
import { Invitation, useInvitationCode } from './invitation';
import { Routes } from './routes';
import { SignIn } from './sign-in';
import { ViewerContext, type Viewer } from './viewer';

const SECTIONS = [
  { href: '/', name: msg('Projects'), covers: /^\/($|projects|specifications|runs|designs)/ },
  { href: '/specify', name: msg('Specify'), covers: /^\/specify/ },
  { href: '/library', name: msg('Library'), covers: /^\/(library|import|calibration)/ },
  { href: '/compare', name: msg('Compare'), covers: /^\/compare/ },
  { href: '/shops', name: msg('Shop'), covers: /^\/shops/ },
  { href: '/team', name: msg('Team'), covers: /^\/team/ },
];

/** The browser forgets the token at once, even if the server is out of reach. */
function signOut(): void {
  void client.mutation(SignOutDocument, {}, { fetchOptions: { headers: caller(), keepalive: true } }).toPromise();
  setToken(null);
}

function TopBar({ viewer, path }: { viewer: Viewer; path: string }): ReactNode {
  return (
    <header className="top-bar">
      <a className="skip" href="#view">
        {t('Skip to the content')}
      </a>
      <Link href="/" className="brand">
        <img src="/icon.svg" alt="" /> Aircore
      </Link>
      <nav aria-label={t('Main')}>
        {SECTIONS.map(({ href, name, covers }) => (
          <Link key={href} href={href} aria-current={covers.test(path) ? 'page' : undefined}>
            {t(name)}
          </Link>
        ))}
      </nav>
      <a href="/graphiql">GraphiQL</a>
      <LanguageChoice />
      <Link className="who" href="/team" title={t('Your account')}>
        {viewer.name}
      </Link>
      <button type="button" onClick={signOut}>
        {t('Sign out')}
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
              <Notice tone="warning">{t('The server cannot be reached. This page catches up when it is back.')}</Notice>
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
  const code = useInvitationCode();
  if (code) {
    return (
      <Provider value={strangerClient}>
        <Invitation key={code} code={code} />
      </Provider>
    );
  }
  if (!token || refused) return <SignIn refused={refused} />;
  return (
    <Provider value={client}>
      <Workbench key={token} />
    </Provider>
  );
}
