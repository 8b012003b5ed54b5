declare module 'binding:modules' {
  export function hasSourceMaps(): boolean;
  export function setSourceMaps(on: boolean): void;
  export const builtinNames: string[];
  /** The map that a file names, and the folder that holds it. */
  export function readSourceMap(pathOrUrl: string): [Record<string, any>, string] | undefined;
  export function locateSource(folder: string, source: string): string;
  /** Its result gives the generated line and column, the source, its line and column, and the name. */
  export function indexSourceMap(
    payload: object,
  ): ((line: number, column: number) => any[] | undefined) | undefined;
  export function isBuiltin(specifier: string): boolean;
  export function loadBuiltin(specifier: string): unknown;
  export function folderOf(file: string): string;
  export function packageFolders(folder: string): string[];
  /** `places` ends the message for a module that was not found. */
  export function resolve(
    request: string,
    folder: string,
    packageFolders: string[],
    extensions: string[],
    importer: string,
  ): { found?: string; places?: string };
  /** Whether the file is the main program, and an ES module. */
  export function isEntry(file: string): boolean;
  export function read(file: string): string;
  export function readJson(file: string): unknown;
  /** Compiles CommonJS, or runs an ES module. Text that is `asStored` has its package's format. */
  export function compile(
    text: string,
    file: string,
    asStored: boolean,
  ): { body?: AnyFunction; namespace?: unknown };
  export function importFile(file: string): Promise<unknown>;
  /** Lets `import` find `@jest/globals`, and a path in all the ways that `require` tries. */
  export function importAsTests(globals: object): void;
}
