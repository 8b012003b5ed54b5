declare module 'binding:loop' {
  /** A timer, an immediate, or a reason for the loop to go on. */
  export type Handle = { readonly brand: 'Handle' };
  /** Runs the task once, after that many milliseconds, of which some may have elapsed. */
  export function schedule(task: () => void, delay: number, elapsed: number): Handle;
  export function immediate(task: () => void): Handle;
  /** Keeps the loop waiting until the handle is closed. */
  export function keepAlive(): Handle;
  export function setReferenced(handle: Handle, referenced: boolean): void;
  export function close(handle: Handle): void;
  export function enqueueTick<A extends unknown[]>(job: (...args: A) => void, ...args: A): void;
  export function enqueueJob(job: () => void): void;
  /** A value that tasks and jobs inherit from the code that created them. */
  export function asyncContext(): unknown;
  /** Returns the one that was current. */
  export function enterAsyncContext(context: unknown): unknown;
  /** The milliseconds that the loop has waited, and those since it first ran. */
  export function idleTime(): number;
  export function runningTime(): number;
  /** Milliseconds since the context was created, on a monotonic clock. */
  export function now(): number;
}
