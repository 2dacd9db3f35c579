import type { ReactNode } from 'react';
import { language, speak, t, type Language } from '.';
import { chooseLanguage } from '../../i18n/phrase';

const KEY = 'aircore.language';
// Not translated: each language goes by its own name.
const NAMES: Record<Language, string> = { en: 'English', 'zh-CN': '简体中文' };

/** The user's choice in this browser comes before the browser's own. English serves if the catalog cannot be had. */
export async function loadLanguage(): Promise<void> {
  if (chooseLanguage(localStorage.getItem(KEY), ...navigator.languages) === 'zh-CN') {
    await import('./chinese').then(({ catalogs }) => speak('zh-CN', catalogs), console.error);
  }
  document.documentElement.lang = language();
}

/** The page loads anew, since the server has worded a part of what it shows. */
export function LanguageChoice(): ReactNode {
  const choose = (chosen: string): void => {
    localStorage.setItem(KEY, chosen);
    location.reload();
  };
  return (
    <select
      className="language"
      aria-label={t('Language')}
      value={language()}
      onChange={(event) => choose(event.target.value)}
    >
      {Object.entries(NAMES).map(([tag, name]) => (
        <option key={tag} value={tag} lang={tag}>
          {name}
        </option>
      ))}
    </select>
  );
}
