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
  export const hasThreads: boolean;
  /** Reads or writes on another thread. */
  export function transferLater(
    file: OpenFile,
    bytes: Uint8Array,
    position: number,
    writes: boolean,
    callback: (result: Result<number>) => void,
  ): void;
  export function size(file: OpenFile): Result<number>;
  /** The path is one that still leads to the file. */
  export function resize(file: OpenFile, size: number, path: string | undefined): Result;
  export function sync(file: OpenFile, withMetadata: boolean): Result;
  /** In a path, a lone surrogate stands for each byte that is not UTF-8. */
  export function decodeName(bytes: Uint8Array): string;
  export function encodeName(name: string): Uint8Array;
  /** Runs a task in the loop's phase for input and output. */
  export function post(task: () => void): void;
}
