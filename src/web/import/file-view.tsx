import { useCallback, useState, type ReactNode } from 'react';
import { useData } from '../api/hooks';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { CrossSection } from '../sheet/cross-section';
import { figure, massAndLoss } from '../ui/format';
import { Panel } from '../ui/layout';
import { Empty } from '../ui/states';
import type { Corrections } from './corrections';
import type { ChosenFile } from './drop-zone';
import { FileGrid } from './file-grid';
import { showFile, useAsked, type Settings } from './requests';

interface ViewProps {
  file: ChosenFile;
  /** As they were last sent. `corrections` may be ahead of them. */
  settings: Settings;
  /** Of the design to draw. */
  index: number;
  corrections: Corrections;
  onChange(corrections: Corrections): void;
}

/** The user's own grid beside the winding that it was read as. */
export function FileView({ file, settings, index, corrections, onChange }: ViewProps): ReactNode {
  const meanings = useData(api.ImportMeaningsDocument, {}).data?.importMeanings ?? [];
  const { data } = useAsked(useCallback(() => showFile(file, settings, index), [file, settings, index]));
  const [chosen, setChosen] = useState<{ sheet: string; index: number }>();
  if (!data || data.grids.length === 0) return null;
  const { grids, design } = data;
  const wanted = chosen?.index === index ? chosen.sheet : design?.worksheet;
  const grid =
    grids.find(({ sheet }) => sheet === wanted) ??
    grids.find(({ rows }) => rows.some(({ role }) => role === 'HEADER')) ??
    grids[0];
  const worksheets = grids.length > 1 && (
    <select
      aria-label={t('Worksheet')}
      value={grid.sheet ?? ''}
      onChange={({ target }) => setChosen({ sheet: target.value, index })}
    >
      {grids.map(({ sheet }) => (
        <option key={sheet}>{sheet}</option>
      ))}
    </select>
  );
  return (
    <div className="columns file-view">
      <Panel
        title={t('How the file was read')}
        note={t('Choose another meaning or unit, or untick a row')}
        actions={worksheets}
        flush
      >
        <FileGrid
          grid={grid}
          fileName={file.fileName}
          meanings={meanings}
          corrections={corrections}
          onChange={onChange}
        />
      </Panel>
      <Panel
        title={t('Winding as read')}
        note={design && `${massAndLoss(design.sheet)}, ${figure(design.sheet.inductanceMh)} mH`}
      >
        {design ? <CrossSection sheet={design.sheet} /> : <Empty title={t('No winding can be drawn yet')} />}
      </Panel>
    </div>
  );
}
