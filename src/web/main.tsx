import { createRoot } from 'react-dom/client';
import { takeTokenFromAddress } from './api/token';
import { loadLanguage } from './i18n/choice';
import { App } from './shell/app';
import './styles/base.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/tables.css';
import './styles/figures.css';
import './styles/people.css';
import './styles/print.css';

takeTokenFromAddress();
addEventListener('hashchange', takeTokenFromAddress);
void loadLanguage().then(() => createRoot(document.getElementById('root') as HTMLElement).render(<App />));
