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
  export function create(maxHeadBytes: number, method?: string, lenient?: boolean): Parser;
  /** It gives nothing once the input is used up. No input means that there will be no more. */
  export function next(parser: Parser, input?: Uint8Array, offset?: number): Part | undefined;
}

declare module 'binding:tls' {
  import type { Handle as Key } from 'binding:keys';
  export type Credentials = { readonly brand: 'Credentials' };
  export type Identity = { readonly brand: 'Identity' };
  export type Session = { readonly brand: 'Session' };
  export type Hello = { servername: string; protocols: string[] };
  /** The bytes are PEM. Each key finds its own chain. */
  export function credentials(
    ca: Uint8Array | undefined,
    crl: Uint8Array | undefined,
    allowsPartialChain: boolean,
    identities: Identity[],
    keys: Key[],
    ...chains: Uint8Array[]
  ): Credentials;
  export function withAuthorities(credentials: Credentials, ca: Uint8Array): Credentials;
  export function showSame(first: Credentials, second: Credentials): boolean;
  export function readPfx(pfx: Uint8Array, passphrase: string): Identity;
  /** Those that the JDK allows, by their standard names, the best first. */
  export function suites(credentials: Credentials): string[];
  export function limitSessions(credentials: Credentials, seconds: number): void;
  export function roots(): Uint8Array[];
  /** It gives nothing until the whole message has come. */
  export function readHello(records: Uint8Array): Hello | undefined;
  /** A client has a key, under which the credentials keep its session. */
  export function start(
    credentials: Credentials,
    clientKey: string | undefined,
    versions: string[],
    applicationProtocols: string[],
    servername: string,
    clientCertificate: 'none' | 'want' | 'need',
    prefersOwnOrder: boolean,
    suites?: string[],
    groups?: string[],
  ): Session;
  /** The handshake is the first completion, and each ticket another. */
  export function advance(
    session: Session,
    records: Uint8Array,
    plain: Uint8Array,
  ): [plain: Uint8Array, records: Uint8Array, completions: number, ended: boolean, error?: Error];
  export function closeOutput(session: Session): void;
  /** What is wrong with the peer's chain. Names are not checked. */
  export function checkPeer(session: Session, credentials: Credentials): Error | undefined;
  export function facts(
    session: Session,
  ): Record<'protocol' | 'cipher' | 'alpn' | 'servername', string> & { resumed: boolean };
  /** With credentials, the chain goes on through their authorities. */
  export function certificates(
    session: Session,
    ofPeer: boolean,
    credentials?: Credentials,
  ): Uint8Array[];
}
