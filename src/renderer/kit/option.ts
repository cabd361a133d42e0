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
  onchange: (value: Value) => void;
  hideLabel?: boolean;
  disabled?: boolean;
  target?: Target;
}
