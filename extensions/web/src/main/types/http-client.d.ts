declare module 'binding:http-client' {
  export type Exchange = { readonly brand: 'Exchange' };
  /** The names are in lower case. */
  export type Head = { status: number; statusText?: string; headers: [string, string][] };
  export type Failure = Error & { code: string };
  /** The headers are names and values in turn. It throws unless the context has the network. */
  export function create(
    method: string,
    url: string,
    headers: string[],
    body?: Uint8Array,
  ): Exchange;
  /** As `create`, for a body that comes through `write`. */
  export function createStreamed(method: string, url: string, headers: string[]): Exchange;
  /** No part ends the body. `more` is false if the connection takes nothing further. */
  export function write(
    exchange: Exchange,
    part: Uint8Array | undefined,
    callback: (error: Failure | undefined, more: boolean) => void,
  ): void;
  /** With `decode`, `read` undoes gzip and deflate. */
  export function send(
    exchange: Exchange,
    decode: boolean,
    callback: (error: Failure | undefined, head: Head) => void,
  ): void;
  /** Gives no chunk at the end of the body. */
  export function read(
    exchange: Exchange,
    callback: (error?: Failure, chunk?: Uint8Array) => void,
  ): void;
  /** A timeout of zero is none. */
  export function sendAndWait(exchange: Exchange, timeout: number): [Head, Uint8Array];
  /** A step that is under way then fails. */
  export function cancel(exchange: Exchange): void;
}
