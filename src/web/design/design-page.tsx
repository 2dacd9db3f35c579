import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData } from '../api/hooks';
import { mayEdit } from '../api/rights';
import { CompareButton } from '../compare/compare-button';
import { DesignDocument, UpdateDesignDocument, type DesignFragment } from '../generated/graphql';
import { DocumentsPanel } from '../sheet/documents/documents-panel';
import { Cautions, Headline } from '../sheet/results';
import { SheetView } from '../sheet/sheet-view';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { massAndLoss, ratingText } from '../ui/format';
import { Page } from '../ui/layout';
import { trailTo } from '../ui/links';
import { Found } from '../ui/states';
import { DesignBadges } from './design-badges';
import { SelectButton, SelectionList } from './selections';

function Actions({ design }: { design: DesignFragment }): ReactNode {
  const { id, name, note, run } = design;
  return (
    <>
      {run && (
        <Link className="button" href={`/runs/${run.id}?design=${id}`}>
          On its front
        </Link>
      )}
      <CompareButton designId={id} />
      {mayEdit(design.specification.project) && (
        <DialogButton
          button="Rename"
          title="Name the design"
          submit="Save"
          initial={{ name: name ?? '', note: note ?? '' }}
          onSubmit={(values) =>
            send(UpdateDesignDocument, { id, input: { name: values.name || null, note: values.note || null } })
          }
        >
          <Field name="name" label="Name" kind="text" />
          <Field name="note" label="Note" kind="lines" />
        </DialogButton>
      )}
      <SelectButton design={design} />
    </>
  );
}

function Sheet({ design }: { design: DesignFragment }): ReactNode {
  const { sheet, specification } = design;
  return (
    <Page
      title={design.name ?? `Design of ${massAndLoss(sheet)}`}
      trail={trailTo(specification)}
      badges={<DesignBadges design={design} />}
      subtitle={ratingText(specification.rating)}
      actions={<Actions design={design} />}
    >
      <Cautions sheet={sheet} />
      {design.note && <p className="note">{design.note}</p>}
      <div className="panel panel-body stack">
        <Headline sheet={sheet} />
        <SelectionList selections={design.selections} specification={specification} />
      </div>
      <DocumentsPanel designId={design.id} />
      <SheetView sheet={sheet} designId={design.id} />
    </Page>
  );
}

export function DesignPage({ id }: { id: string }): ReactNode {
  return (
    <Found answer={useData(DesignDocument, { id })} what="design">
      {(design) => <Sheet design={design} />}
    </Found>
  );
}
