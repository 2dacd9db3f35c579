import type { ReactNode } from 'react';
import type { InvitationFragment } from '../generated/graphql';
import { t } from '../i18n';
import { dateTime } from '../ui/format';
import { Notice } from '../ui/states';

/** What the server shows only once. */
export interface Secret {
  title: string;
  texts: [label: string, text: string][];
}

export function tokenSecret(name: string, token: string): Secret {
  return {
    title: t('A token for {{name}}. Copy it now: it is shown only once.', { name }),
    texts: [
      [t('Token'), token],
      [t('Sign-in link'), `${location.origin}/#token=${encodeURIComponent(token)}`],
    ],
  };
}

export function invitationSecret({ user: { name }, code, expiresAt }: InvitationFragment): Secret {
  return {
    title: t('Send this link to {{name}}. It works once, until {{time}}, and is shown only now.', {
      name,
      time: dateTime(expiresAt),
    }),
    texts: [[t('Invitation link'), `${location.origin}/#invitation=${encodeURIComponent(code)}`]],
  };
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'center' });
}

export function SecretNotice({ title, texts }: Secret): ReactNode {
  return (
    <Notice key={texts[0][1]} tone="good">
      <strong ref={reveal}>{title}</strong>
      <div className="field-grid halves">
        {texts.map(([label, text]) => (
          <label key={label} className={texts.length > 1 ? 'field' : 'field wide'}>
            {label}
            <input readOnly value={text} onFocus={(event) => event.target.select()} />
          </label>
        ))}
      </div>
    </Notice>
  );
}
