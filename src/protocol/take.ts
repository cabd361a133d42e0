/** The take as the screen draws it. */
export interface TakeView {
  /** The moment that it shows. An export that names it has the same bars, whatever is played since. */
  readonly until: number;
  readonly bars: number;
  /** Notes, or runs of them too close to tell apart. They begin and end in bars from 0. */
  readonly strokes: readonly {
    readonly part: number;
    readonly pitch: number;
    readonly from: number;
    readonly to: number;
  }[];
}
