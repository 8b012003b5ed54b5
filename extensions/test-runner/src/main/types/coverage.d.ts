declare module 'binding:coverage' {
  /** A statement, a function or a branch. */
  export interface Place {
    start: number;
    end: number;
    line: number;
    /** Empty, but for a function that is written with a name. */
    name: string;
    /** One for each way of a branch, and else just one. */
    counts: number[];
  }
  export interface FileCounts {
    file: string;
    statements: Place[];
    functions: Place[];
    branches: Place[];
  }
  /** From now on, the files that are wanted count what runs in them. */
  export function start(isWanted: (file: string) => boolean): void;
  /** Finds a file's places, and runs nothing. It throws the file's syntax error. */
  export function parse(file: string): void;
  /** A file that was parsed twice is there twice. */
  export function counts(): FileCounts[];
}
