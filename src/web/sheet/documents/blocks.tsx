// Lays out a document as the server composed it. Nothing here knows which document it is.
import type { ReactNode } from 'react';
import type { BlockFragment, PrintedQuery, SheetFragment } from '../../generated/graphql';
import { fixed } from '../../ui/format';
import { Drawing } from './drawings';

type Line = BlockFragment['lines'][number];
type Cell = Line['cells'][number];

/** A table of no more columns fits beside another. */
const NARROW_TABLE = 4;

function shown({ text, value, decimals }: Cell): string {
  return value == null ? text : fixed(value, decimals ?? 0);
}

function classOf({ value, text, isBlank }: Cell): string | undefined {
  return isBlank ? 'blank' : value != null || text === '' ? 'numeric' : undefined;
}

/** Its title is in its head, which every printed page repeats. */
function Table({ lines: [header, ...rows], title }: BlockFragment): ReactNode {
  return (
    <table aria-label={title ?? undefined}>
      <thead>
        {title && (
          <tr>
            <td className="title" colSpan={header.cells.length}>
              <h3>{title}</h3>
            </td>
          </tr>
        )}
        <tr>
          {header.cells.map(({ text }, column) => (
            <th
              key={column}
              scope="col"
              className={rows.every(({ cells }) => classOf(cells[column])) ? 'numeric' : undefined}
            >
              {text}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ cells, isBold }, index) => (
          <tr key={index} className={isBold ? 'strong' : undefined}>
            {cells.map((cell, column) => (
              <td key={column} className={classOf(cell)}>
                {shown(cell)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Facts({ lines }: BlockFragment): ReactNode {
  return (
    <dl>
      {lines.map(({ cells: [label, ...values] }, index) => (
        <div key={index}>
          <dt>{label.text}</dt>
          <dd className={values[0].isBlank ? 'blank' : undefined}>{values.map(shown).join(', ')}</dd>
        </div>
      ))}
    </dl>
  );
}

function Text({ lines }: BlockFragment): ReactNode {
  return lines.map(({ cells, isBold }, index) => (
    <p key={index} className={isBold ? 'strong' : undefined}>
      {cells[0].text}
    </p>
  ));
}

const CONTENTS = { TABLE: Table, FACTS: Facts, TEXT: Text };

function Block({ block, sheet }: { block: BlockFragment; sheet: SheetFragment }): ReactNode {
  const Content = CONTENTS[block.kind];
  return (
    <div className={`block ${block.drawing ? 'drawn' : ''}`}>
      <div>
        {block.title && block.kind !== 'TABLE' && <h3>{block.title}</h3>}
        <Content {...block} />
        {block.note && <p className="muted">{block.note}</p>}
      </div>
      {block.drawing && <Drawing kind={block.drawing} sheet={sheet} />}
    </div>
  );
}

function isNarrow({ kind, lines, drawing }: BlockFragment): boolean {
  const hasProse = lines.some(({ cells }) => cells.some(({ text, isBlank }) => isBlank || text.length > 60));
  return !drawing && (kind === 'FACTS' || (kind === 'TABLE' && lines[0].cells.length <= NARROW_TABLE && !hasProse));
}

type Props = { part: PrintedQuery['printedDocument']['parts'][number]; sheet: SheetFragment };

/** Narrow blocks that follow each other are set in columns. */
export function Part({ part: { title, isForm, blocks }, sheet }: Props): ReactNode {
  const flows = blocks.map((block) => !isForm && isNarrow(block));
  const starts = blocks.flatMap((_, index) => (flows[index] && flows[index - 1] ? [] : [index]));
  return (
    <section className={isForm ? 'form' : undefined}>
      {title && <h2>{title}</h2>}
      {starts.map((start, run) => (
        <div key={start} className={flows[start] ? 'flow' : undefined}>
          {blocks.slice(start, starts[run + 1]).map((block, index) => (
            <Block key={index} block={block} sheet={sheet} />
          ))}
        </div>
      ))}
    </section>
  );
}
