/** The machine or the browser lacks something, through no fault of the input or the code. The message says what to do. */
export class PlatformError extends Error {
  override readonly name = 'PlatformError';
}
