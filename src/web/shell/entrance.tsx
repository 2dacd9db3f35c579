import type { ReactNode } from 'react';
import { LanguageChoice } from '../i18n/choice';

/** The frame of the views for someone who is not signed in. */
export function Entrance({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="sign-in panel">
      <div className="entrance-head">
        <h1 className="brand">
          <img src="/icon.svg" alt="" /> Aircore
        </h1>
        <LanguageChoice />
      </div>
      {children}
    </main>
  );
}
