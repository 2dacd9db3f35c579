import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData } from '../api/hooks';
import { mayEdit } from '../api/rights';
import { CompareButton } from '../compare/compare-button';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { DocumentsPanel } from '../sheet/documents/documents-panel';
import { Cautions, Headline } from '../sheet/results';
import { SheetView } from '../sheet/sheet-view';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { ratingText } from '../ui/format';
import { Page } from '../ui/layout';
import { trailTo } from '../ui/links';
import { Found } from '../ui/states';
import { TestRecords } from '../units/test-records';
import { DesignBadges } from './design-badges';
import { EqualLossButton } from './equal-loss';
import { ReleaseButton, ReleaseNotice } from './release';
import { Revisions } from './revisions';
import { SelectButton, SelectionList } from './selections';
import { designTitle } from './title';

type Design = api.DesignWithHistoryFragment;

function RenameButton({ design: { id, name, note } }: { design: Design }): ReactNode {
  return (
    <DialogButton
      button={t('Rename')}
      title={t('Name the design')}
      submit={t('Save')}
      initial={{ name: name ?? '', note: note ?? '' }}
      onSubmit={(values) =>
        send(api.UpdateDesignDocument, { id, input: { name: values.name || null, note: values.note || null } })
      }
    >
      <Field name="name" label={t('Name')} kind="text" />
      <Field name="note" label={t('Note')} kind="lines" />
    </DialogButton>
  );
}

function Actions({ design }: { design: Design }): ReactNode {
  const { id, run, release } = design;
  return (
    <>
      {run && (
        <Link className="button" href={`/runs/${run.id}?design=${id}`}>
          {t('On its front')}
        </Link>
      )}
      <CompareButton designId={id} />
      {(!run || design.unitCount > 0) && <EqualLossButton designId={id} />}
      {!release && mayEdit(design.specification.project) && <RenameButton design={design} />}
      <Link className="button" href={`/designs/${id}/edit`}>
        {t('Edit')}
      </Link>
      <Link className="button" href={`/designs/${id}/correct`}>
        {t('Correct while winding')}
      </Link>
      {!release && <SelectButton design={design} primary={design.state === 'CANDIDATE' && design.revision === 1} />}
      <ReleaseButton design={design} />
    </>
  );
}

function Sheet({ design }: { design: Design }): ReactNode {
  const { sheet, specification } = design;
  return (
    <Page
      title={designTitle(design)}
      trail={trailTo(specification)}
      badges={<DesignBadges design={design} />}
      subtitle={ratingText(specification.rating)}
      actions={<Actions design={design} />}
    >
      <ReleaseNotice design={design} />
      <Cautions sheet={sheet} />
      {design.note && <p className="note">{design.note}</p>}
      <div className="panel panel-body stack">
        <Headline sheet={sheet} />
        <SelectionList selections={design.selections} specification={specification} />
      </div>
      <DocumentsPanel designId={design.id} />
      <Revisions design={design} />
      <TestRecords design={design} />
      <SheetView sheet={sheet} designId={design.id} />
    </Page>
  );
}

export function DesignPage({ id }: { id: string }): ReactNode {
  return (
    <Found answer={useData(api.DesignWithHistoryDocument, { id })} what="design">
      {(design) => <Sheet design={design} />}
    </Found>
  );
}
