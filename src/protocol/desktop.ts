export interface Notice {
  readonly level: 'info' | 'warning' | 'error';
  readonly text: string;
  readonly details?: readonly string[];
  /** Offers to undo a delete. */
  readonly undelete?: boolean;
  /** The path of an export, which it offers to show. */
  readonly saved?: string;
}

/** What the desktop menu asks of the screen. */
export type View =
  'library' | 'ports' | 'stage' | 'shortcuts' | 'learn' | 'save' | 'saveAs' | 'undo' | 'redo';

/** What only the window knows. */
export type WindowEvent =
  /** Something else has the keyboard, so no key-up will come for the keys that are down. */
  { readonly type: 'lift' } | { readonly type: 'unseen'; readonly unseen: boolean };
