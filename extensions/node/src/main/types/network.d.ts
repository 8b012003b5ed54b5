/** A call that the system refuses throws an error whose `code` is the system's name for it. */
declare module 'binding:sockets' {
  import type { Handle } from 'binding:loop';
  export type Link = { readonly brand: 'Link' };
  export type Acceptor = { readonly brand: 'Acceptor' };
  /** It is empty for a Unix socket. */
  export type Address = { address?: string; family?: string; port?: number };
  /** "connect", "data" with bytes, "end", "written", or a call that failed with its code. */
  export type Listener = (event: string, value: any) => void;
  /** With no port, the address is a path. */
  export function connect(
    handle: Handle,
    listener: Listener,
    address: string,
    port?: number,
    localAddress?: string,
    localPort?: number,
  ): Link;
  /** The callback must call `accept`. */
  export function listen(
    handle: Handle,
    onClient: () => void,
    address: string | undefined,
    port: number | undefined,
    backlog: number,
  ): [Acceptor, Address];
  export function accept(acceptor: Acceptor, handle: Handle, listener: Listener): Link | undefined;
  export function stop(acceptor: Acceptor): void;
  export function address(link: Link, remote: boolean): Address;
  export function configure(link: Link, option: string, value: number): void;
  export function setReading(link: Link, reading: boolean): void;
  /** If it is false, "written" or "write" follows, and the next write must wait for that. */
  export function write(link: Link, bytes: Uint8Array): boolean;
  export function shutDown(link: Link): void;
  export function close(link: Link): void;
  export function lookup(host: string, callback: (addresses: string[]) => void): void;
}

declare module 'binding:http-parser' {
  export type Parser = { readonly brand: 'Parser' };
  /** A part's kind, the offset after it, and what it holds. */
  export type Part =
    | [
        'start',
        number,
        fields: string[],
        version: string,
        methodOrStatus: any,
        targetOrReason: string,
        keepAlive: boolean,
        upgrade: boolean,
      ]
    | ['content', number, length: number]
    | ['end', number, trailers: string[]]
    | ['error', number, code: string, reason: string];
  /** With a method it reads the responses to such a request, and otherwise requests. */
  export function create(maxHeadBytes: number, method?: string): Parser;
  /** It gives nothing once the input is used up. No input means that there will be no more. */
  export function next(parser: Parser, input?: Uint8Array, offset?: number): Part | undefined;
}

declare module 'binding:tls' {
  export type Settings = { readonly brand: 'Settings' };
  export type Session = { readonly brand: 'Session' };
  export type Certificate = {
    subject: string;
    issuer: string;
    names: [kind: number, text: string][];
    ca: boolean;
    from: number;
    to: number;
    serial: string;
    key: Uint8Array;
    raw: Uint8Array;
  };
  /** All but the last are PEM. */
  export function settings(
    ca?: Uint8Array,
    cert?: Uint8Array,
    key?: Uint8Array,
    passphrase?: Uint8Array,
  ): Settings;
  export function start(
    settings: Settings,
    isServer: boolean,
    versions: string[],
    applicationProtocols: string[],
    servername: string,
    requestCert: boolean,
  ): Session;
  export function advance(
    session: Session,
    records: Uint8Array,
    plain: Uint8Array,
  ): [plain: Uint8Array, records: Uint8Array, established: boolean, ended: boolean, error?: Error];
  export function closeOutput(session: Session): void;
  /** What is wrong with the peer's chain. Names are not checked. */
  export function checkPeer(session: Session): Error | undefined;
  export function facts(
    session: Session,
  ): Record<'protocol' | 'cipher' | 'alpn' | 'servername', string>;
  export function certificates(session: Session, ofPeer: boolean): Certificate[];
}
