import { useEffect, useState } from 'react';
import { send } from '../api/hooks';
import { MAX_FILE_BYTES, MAX_FILES_AT_ONCE } from '../api/limits';
import { problemOf, type Problem } from '../api/problems';
import * as api from '../generated/graphql';
import { readRating } from '../specify/rating-inputs';
import type { Texts } from '../ui/address';
import type { Corrections } from './corrections';
import type { ChosenFile } from './drop-zone';

/** All that says how files are read and where they go. */
export interface Settings {
  texts: Texts;
  mapping: Corrections;
}

type Options = Omit<api.ImportFilesInput, 'files'>;

function optionsOf({ texts, mapping }: Settings): Options {
  const { specificationId, projectId, encoding, decimalMark, template, acceptDoubts } = texts;
  const rating = readRating(texts);
  const isRated = Object.values(rating).some((value) => value !== undefined);
  return {
    ...(specificationId ? { specificationId } : { projectId, requirements: isRated ? { rating } : null }),
    encoding: encoding?.trim() || null,
    decimalMark: (decimalMark || null) as api.DecimalMark | null,
    template: template || null,
    acceptDoubts: !!acceptDoubts,
    mapping,
  };
}

/** As many files at a time as a request takes. */
function batchesOf(files: ChosenFile[]): ChosenFile[][] {
  const batches: ChosenFile[][] = [];
  let bytes = Infinity;
  for (const file of files) {
    const own = 0.75 * file.contentBase64.length;
    const isFull = bytes + own > MAX_FILE_BYTES || batches[batches.length - 1].length === MAX_FILES_AT_ONCE;
    if (isFull) batches.push([]);
    batches[batches.length - 1].push(file);
    bytes = (isFull ? 0 : bytes) + own;
  }
  return batches;
}

export async function sendFiles(
  all: ChosenFile[],
  settings: Settings,
  dryRun: boolean,
): Promise<api.ImportReportFragment[]> {
  const reports: api.ImportReportFragment[] = [];
  for (const files of batchesOf(all)) {
    const { importFiles } = await send(api.ImportFilesDocument, { input: { ...optionsOf(settings), files, dryRun } });
    reports.push(...importFiles.files);
  }
  return reports;
}

/** A doubtful reading is drawn too, since the drawing shows what is wrong with it. */
export async function showFile(
  file: ChosenFile,
  settings: Settings,
  index: number,
): Promise<api.ShowFileMutation['importDesigns']> {
  const input = { ...optionsOf(settings), ...file, dryRun: true, acceptDoubts: true };
  return (await send(api.ShowFileDocument, { input, index })).importDesigns;
}

export interface Asked<Data> {
  /** The last answer, also while the next is on its way. */
  data?: Data;
  problem?: Problem;
  isCurrent: boolean;
}

/** Calls `ask` whenever it is another function. Keep it steady with `useCallback`. */
export function useAsked<Data>(ask: () => Promise<Data>): Asked<Data> {
  const [last, setLast] = useState<{ ask: unknown; data?: Data; problem?: Problem }>();
  useEffect(() => {
    let isWanted = true;
    ask().then(
      (data) => isWanted && setLast({ ask, data }),
      (error: unknown) => isWanted && setLast({ ask, problem: problemOf(error) }),
    );
    return () => void (isWanted = false);
  }, [ask]);
  return { data: last?.data, problem: last?.problem, isCurrent: last?.ask === ask };
}
