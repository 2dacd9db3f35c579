import { Component, type ReactNode } from 'react';
import { t } from '../i18n';

/** Catches a view that fails to draw, as when its script is gone after an upgrade of the server. */
export class Boundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <div className="empty" role="alert">
        <strong>{t('This could not be shown.')}</strong>
        <button type="button" onClick={() => location.reload()}>
          {t('Reload the page')}
        </button>
      </div>
    );
  }
}
