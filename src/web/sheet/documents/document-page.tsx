import { useEffect, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useData } from '../../api/hooks';
import * as api from '../../generated/graphql';
import { t } from '../../i18n';
import { useAddress } from '../../ui/address';
import { Field, Form } from '../../ui/fields';
import { massAndLoss } from '../../ui/format';
import { Page } from '../../ui/layout';
import { trailTo } from '../../ui/links';
import { Found, Loaded, NotFound } from '../../ui/states';
import { Cautions } from '../results';
import { Part } from './blocks';
import { documentAddress, DocumentDownload, DOCUMENTS, KINDS, useDocumentRequest } from './request';

type Design = NonNullable<api.DrawnQuery['design']>;

// Not translated: each language goes by its own name.
const LANGUAGES: Record<api.DocumentLanguage, string> = { EN: 'English', ZH_CN: '简体中文' };
// Not translated: the names of the papers.
const PAPERS: Record<api.Paper, string> = { A4: 'A4', LETTER: 'Letter' };

/** A printed page takes its size and its foot from the root element. */
function usePageSetup(name: string, footer: string): void {
  useEffect(() => {
    const { style } = document.documentElement;
    const properties = Object.entries({ page: name, '--page-foot': `"${CSS.escape(footer)}"` });
    properties.forEach(([property, value]) => style.setProperty(property, value));
    return () => properties.forEach(([property]) => style.removeProperty(property));
  }, [name, footer]);
}

function Document({ design, kind }: { design: Design; kind: api.DocumentKind }): ReactNode {
  const change = useAddress()[1];
  const { paper, ...request } = useDocumentRequest(design.id, kind);
  const answer = useData(api.PrintedDocument, request);
  const { footer = '', landscape = false } = answer.data?.printedDocument ?? {};
  const orientation = landscape ? 'landscape' : 'portrait';
  usePageSetup(`${paper.toLowerCase()}-${orientation}`, footer);

  const name = design.name ?? massAndLoss(design.sheet);
  const actions = (
    <>
      <Form
        label={t('Language and paper')}
        className="row inline-fields"
        values={{ language: request.language, paper }}
        onChange={change}
      >
        <Field name="language" label={t('Document language')} options={LANGUAGES} />
        <Field name="paper" label={t('Paper##to print on')} options={PAPERS} />
      </Form>
      <DocumentDownload designId={design.id} kind={kind} />
      <button type="button" className="primary" onClick={() => print()}>
        {t('Print')}
      </button>
    </>
  );
  const others = (
    <nav className="row" aria-label={t('Documents')}>
      {KINDS.filter((other) => other !== kind).map((other) => (
        <Link key={other} href={documentAddress(design.id, other)}>
          {t(DOCUMENTS[other].name)}
        </Link>
      ))}
    </nav>
  );
  const trail = [...trailTo(design.specification), { href: `/designs/${design.id}`, name }];
  return (
    <Page title={t(DOCUMENTS[kind].name)} trail={trail} badges={others} actions={actions}>
      {kind === 'DATASHEET' && (
        <div className="stack on-screen">
          <Cautions sheet={design.sheet} />
        </div>
      )}
      <Loaded answer={answer}>
        {({ printedDocument: { parts } }) => (
          <article className={`paper ${orientation}`} lang={request.language === 'EN' ? 'en' : 'zh-CN'}>
            {parts.map((part, index) => (
              <Part key={index} part={part} sheet={design.sheet} />
            ))}
          </article>
        )}
      </Loaded>
    </Page>
  );
}

export function DocumentPage({ id, path }: { id: string; path: string }): ReactNode {
  const answer = useData(api.DrawnDocument, { id });
  const kind = KINDS.find((known) => DOCUMENTS[known].path === path);
  if (!kind) return <NotFound />;
  return (
    <Found answer={answer} what="design">
      {(design) => <Document key={kind} design={design} kind={kind} />}
    </Found>
  );
}
