/** The throw pads that are held. A pad stays down until all who press it have let go. */
export class HeldThrows {
  private presses: { source: string; control: string; pad: number }[] = [];

  /** In the order pressed. */
  get pads(): number[] {
    return [...new Set(this.presses.map(({ pad }) => pad))];
  }

  /** `control` tells apart the keys and pedals of one source. */
  set(source: string, control: string, pad: number, down: boolean): void {
    const at = this.presses.findIndex(
      (press) => press.source === source && press.control === control && press.pad === pad,
    );
    if (down && at < 0) this.presses.push({ source, control, pad });
    if (!down && at >= 0) this.presses.splice(at, 1);
  }

  lift(source: string | undefined): void {
    this.presses = this.presses.filter((press) => source !== undefined && press.source !== source);
  }

  /** Lets go of the pads whose release could no longer be recognised. */
  keepOnly(mapped: (control: string, pad: number) => boolean): void {
    this.presses = this.presses.filter(({ control, pad }) => !control || mapped(control, pad));
  }
}
