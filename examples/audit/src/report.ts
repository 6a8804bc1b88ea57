export interface Package {
  readonly name: string;
  readonly version: string;
  readonly path: string;
  readonly license: string | null;
  readonly gzipBytes: number;
}

export interface Problem {
  readonly path: string;
  readonly message: string;
}

/** What `--out` writes. */
export interface Report {
  readonly packages: readonly Package[];
  readonly problems: readonly Problem[];
}
