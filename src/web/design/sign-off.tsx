import { useEffect, type ReactNode } from 'react';
import type { DesignFragment } from '../generated/graphql';
import { dateTime } from '../ui/format';
import { ORIGINS } from '../ui/words';

const STEPS = ['Prepared', 'Checked', 'Approved'];

/** Where a sheet comes from. On paper it adds lines to sign, and names the design at the foot of every page. */
export function SignOff({ design: { id, origin, createdAt, sheet } }: { design: DesignFragment }): ReactNode {
  useEffect(() => {
    const { style } = document.documentElement;
    style.setProperty('--page-foot', `"Design ${id}"`);
    return () => void style.removeProperty('--page-foot');
  }, [id]);
  return (
    <div className="sign-off">
      <p className="muted">
        {ORIGINS[origin]} {dateTime(createdAt)} · Aircore model {sheet.modelVersion} · Design {id}
      </p>
      <div className="signatures">
        {STEPS.map((step) => (
          <span key={step}>{step}: name, date, signature</span>
        ))}
      </div>
    </div>
  );
}
