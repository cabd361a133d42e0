export interface Notice {
  readonly level: 'info' | 'warning' | 'error';
  readonly text: string;
  readonly details?: readonly string[];
  /** Offers to undo a delete. */
  readonly undelete?: boolean;
}

/** What the desktop menu asks of the screen. */
export type View =
  'library' | 'ports' | 'stage' | 'shortcuts' | 'learn' | 'save' | 'saveAs' | 'undo' | 'redo';
