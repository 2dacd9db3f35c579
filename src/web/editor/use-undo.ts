import { useEffect, useState } from 'react';
import type { Texts } from '../ui/address';

interface History {
  steps: Texts[];
  at: number;
  /** The field that the latest step typed into. */
  typed?: string;
}

export interface Undoable {
  texts: Texts;
  /** One step to undo. */
  change(changes: Texts): void;
  /** As `change`, but all that is typed into one field in a row is one step. */
  type(changes: Texts): void;
  undo?(): void;
  redo?(): void;
}

function moved({ steps, at }: History, by: number): History {
  return { steps, at: Math.min(steps.length - 1, Math.max(0, at + by)) };
}

/** Ctrl+Z and Ctrl+Y work too, outside dialogs. */
export function useUndo(initial: () => Texts): Undoable {
  const [history, setHistory] = useState<History>(() => ({ steps: [initial()], at: 0 }));
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const by = { z: event.shiftKey ? 1 : -1, y: 1 }[event.key.toLowerCase()];
      if (!by || !(event.ctrlKey || event.metaKey) || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      setHistory((old) => moved(old, by));
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  const push = (changes: Texts, typed?: string): void =>
    setHistory((old) => {
      if (Object.entries(changes).every(([name, text]) => old.steps[old.at][name] === text)) return old;
      const at = typed && typed === old.typed ? old.at : old.at + 1;
      return { steps: [...old.steps.slice(0, at), { ...old.steps[old.at], ...changes }], at, typed };
    });
  return {
    texts: history.steps[history.at],
    change: (changes) => push(changes),
    type: (changes) => push(changes, Object.keys(changes).join()),
    undo: history.at > 0 ? () => setHistory((old) => moved(old, -1)) : undefined,
    redo: history.at < history.steps.length - 1 ? () => setHistory((old) => moved(old, 1)) : undefined,
  };
}
