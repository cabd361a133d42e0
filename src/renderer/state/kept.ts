// What the screen keeps through a crash or a reload. The session's storage ends with the window.

export function recall<Value>(name: string, otherwise: Value): Value {
  try {
    return (JSON.parse(sessionStorage.getItem(name) ?? 'null') as Value | null) ?? otherwise;
  } catch {
    return otherwise;
  }
}

export function keep(name: string, value: unknown): void {
  try {
    sessionStorage.setItem(name, JSON.stringify(value));
  } catch {
    // A browser may be set to refuse storage, and the screen works without.
  }
}
