import { createContext, useContext } from 'react';
import type { ViewerQuery } from '../generated/graphql';

export type Viewer = ViewerQuery['viewer'];

export const ViewerContext = createContext<Viewer | null>(null);

/** The user who is signed in. */
export function useViewer(): Viewer {
  return useContext(ViewerContext) as Viewer;
}
