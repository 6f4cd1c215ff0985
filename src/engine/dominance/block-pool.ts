/** Blocks of one length in one flat array, each known by the place where it starts. */
export class BlockPool {
  /** `take` may replace it. */
  data: Float64Array;
  private used = 0;
  private readonly free: number[] = [];

  constructor(private readonly blockLength: number) {
    this.data = new Float64Array(4 * blockLength);
  }

  /** The block may hold anything. */
  take(): number {
    const reused = this.free.pop();
    if (reused !== undefined) return reused;
    const start = this.used;
    this.used += this.blockLength;
    if (this.used > this.data.length) {
      const larger = new Float64Array(Math.ceil(1.5 * this.used));
      larger.set(this.data);
      this.data = larger;
    }
    return start;
  }

  release(start: number): void {
    this.free.push(start);
  }
}
