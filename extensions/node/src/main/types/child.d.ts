/** A function that can meet a system error returns its code. */
declare module 'binding:child' {
  import type { Handle } from 'binding:loop';
  export type Process = { readonly brand: 'Process' };
  export type Socket = { readonly brand: 'Socket' };
  type Callback<T> = (failed: boolean, result: T) => void;

  export function checkAccess(): void;
  /** `env` has names and values in turn; `inherited` has the digits of descriptors. */
  export function start(
    command: string[],
    folder: string,
    env: string[],
    inherited: string,
    wrapper: string[],
  ): [child: Process, pid: number] | string;
  export function wait(child: Process, callback: Callback<number>): Handle;
  /** No bytes are the end. */
  export function read(child: Process, descriptor: number, callback: Callback<Uint8Array>): Handle;
  export function write(child: Process, bytes: Uint8Array, callback: Callback<void>): Handle;
  export function closePipe(child: Process, descriptor: number): void;
  export function signal(child: Process, signal: number): string | undefined;
  export function kill(pid: number, signal: number): string | undefined;
  export function finish(
    child: Process,
    input: ArrayBufferView,
    timeout: number,
    maxBuffer: number,
    killSignal: number,
    uses: string[],
  ): [status: number, stdout: Uint8Array, stderr: Uint8Array, failure: string | undefined];

  export function openChannel(
    connected: Callback<Socket>,
  ): [listener: Socket, address: string, handle: Handle];
  export function joinChannel(address: string): Socket | string;
  /** Calls back with each chunk, and with nothing at the end. */
  export function receive(socket: Socket, callback: (bytes?: Uint8Array) => void): Handle;
  export function send(socket: Socket, bytes: Uint8Array): boolean;
  export function closeChannel(socket: Socket): void;
}

declare module 'binding:launch' {
  /** Each answer is undefined in an embedded context. */
  export function ask(question: 'execPath'): string | undefined;
  export function ask(question: 'execArgv'): string[] | undefined;
  export function ask(question: 'ownsProcess'): boolean | undefined;
  export function ask(question: 'prepareExecutable'): undefined;
  /** The name lacks `SIG`. */
  export function listen(signal: string, callback: () => void): void;
  export function unlisten(signal: string): void;
  export function parentPid(): number;
}

declare module 'binding:watch' {
  export type Watch = { readonly brand: 'Watch' };
  export function add(
    folder: string,
    callback: (kind: 'change' | 'rename' | 'gone', name?: string) => void,
  ): Watch | string;
  export function remove(watch: Watch): void;
}
