declare module 'binding:process' {
  /** The `process` object, if an extension has one. For the files that it needs itself. */
  export function object(): any;
  const launchArguments: string[];

  export { launchArguments as arguments };
  export const platform: string;
  export const arch: string;
  export function pid(): number;
  export function environment(): Record<string, string>;
  export function version(): string;
  export function cwd(): string;
  /** False if there is no such folder. */
  export function chdir(path: string): boolean;
  export function heap(): [total: number, used: number, limit: number];
  export function cpuMicroseconds(): number;

  export function setTimeZone(variable: string | undefined): void;
  export function isTerminal(descriptor: number): boolean;
  export function exitCode(): number | undefined;
  export function setExitCode(code: number | undefined): void;
  export function exit(): never;
  export function write(descriptor: number, chunk: string | ArrayBufferView): void;
  /** `uncaught` and `unhandled` say whether they handled the error. */
  export function listen(
    emit: (event: string, status: number) => void,
    uncaught: (error: unknown) => boolean,
    unhandled: (reason: unknown, promise: Promise<unknown>) => boolean,
    handledLate: (promise: Promise<unknown>) => void,
  ): void;
}
