declare module 'binding:files' {
  export type OpenFile = { readonly brand: 'OpenFile' };
  /** A failure gives its code, such as 'ENOENT'. */
  export type Result<T = undefined> = T | string;
  /** dev, mode, nlink, uid, gid, rdev, ino, size, then atime, mtime, ctime and birthtime in ms. */
  export type Status = number[];
  export function stat(path: string, follow: boolean): Result<Status>;
  export function list(path: string): Result<string[]>;
  export function realpath(path: string): Result<[string]>;
  export function readlink(path: string): Result<[string]>;
  /** The sum of those of R_OK, W_OK and X_OK that hold. */
  export function permissions(path: string): Result<number>;
  export function mkdir(path: string, mode?: number): Result;
  /** A file, a link or an empty folder. */
  export function remove(path: string): Result;
  export function rename(from: string, to: string): Result;
  export function link(existing: string, path: string): Result;
  export function symlink(target: string, path: string): Result;
  export function chmod(path: string, mode: number): Result;
  export function chown(path: string, uid: number, gid: number, follow: boolean): Result;
  export function utimes(path: string, atime: number, mtime: number, follow: boolean): Result;
  /** The options have the names of Java's. */
  export function open(path: string, options: string[], mode?: number): Result<OpenFile>;
  export function close(file: OpenFile): Result;
  /** A negative position means the current one. */
  export function read(file: OpenFile, into: Uint8Array, position: number): Result<number>;
  export function write(file: OpenFile, bytes: Uint8Array, position: number): Result<number>;
  /** The size of a block, and the bytes in all, free, and free for the user. */
  export function space(path: string): Result<number[]>;
  /** Undefined unless it is a small regular file. */
  export function content(path: string): Result<Uint8Array | undefined>;
  /** Opens, writes and closes. The code of a failure to write is in an array. */
  export function fill(
    path: string,
    options: string[],
    bytes: Uint8Array,
  ): Result<[string] | undefined>;
  export function size(file: OpenFile): Result<number>;
  /** The path is one that still leads to the file. */
  export function resize(file: OpenFile, size: number, path: string | undefined): Result;
  export function sync(file: OpenFile, withMetadata: boolean): Result;
  export type Prepared = { readonly brand: 'Prepared' };
  /** For each of the functions above, one that only reads the arguments. */
  export function prepare(): Record<string, (...args: unknown[]) => Prepared>;
  /** Makes the calls in turn on another thread. It is absent if the context may make none. */
  export const submit:
    | ((calls: Prepared[], callback: (error: unknown, results: unknown[]) => void) => void)
    | undefined;
  /** In a path, a lone surrogate stands for each byte that is not UTF-8. */
  export function decodeName(bytes: Uint8Array): string;
  export function encodeName(name: string): Uint8Array;
  /** Runs a task in the loop's phase for input and output. */
  export function post(task: () => void): void;
}

/** The name of a function of `binding:files`, and its arguments. */
type FileCall = [name: string, ...args: unknown[]];
/** What an operation of `fs` waits for: a call, several calls, or work that has two forms. */
type FileStep = FileCall | { all: FileCall[] } | { now(): unknown; later(done: Done): void };
type FileSteps<T = any> = Generator<FileStep, T, any>;
