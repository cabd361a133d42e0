import type { Target } from '../../core/rig/mapping';

/** A choice in a Select or a Segmented. */
export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
  readonly help?: string;
  readonly disabled?: boolean;
}

export interface ChoiceProps<Value> {
  label: string;
  help: string;
  value: Value;
  options: readonly Option<Value>[];
  /** Return the command's reply: the choice is shown until then. */
  onchange: (value: Value) => unknown;
  /** A shorter caption than the label. */
  caption?: string;
  hideLabel?: boolean;
  disabled?: boolean;
  target?: Target;
}
