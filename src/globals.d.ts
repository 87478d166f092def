// Bundlers replace the first and resolve the second; the package needs no Node types for them.
declare const process: { env: { NODE_ENV?: string } };
declare function require(name: string): unknown;
