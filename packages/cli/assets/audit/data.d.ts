// What `src/audit/formats/html.ts` puts in the page. A number is a position in one of the lists.

export type Way = [error: number, step: number];

export interface Counts {
  functions: number;
  returnResults: number;
  canThrow: number;
  orThrows: number;
  unknownErrors: number;
}

export interface Unit {
  name: string;
  place: number;
  entry?: string;
  returnsResult?: true;
  throws: Way[];
}

export interface Catch {
  place: number;
  handles: Way[];
  passesOn: Way[];
  swallows: boolean;
  impossible: string[];
}

export interface PageData {
  title: string;
  files: string[];
  places: [file: number, line: number, holder: string, text: string][];
  steps: [place: number, next: number][];
  counts: (Counts & { file: number })[];
  errors: { name: string; declared?: number; origins: number[] }[];
  units: Unit[];
  catches: Catch[];
  advice: { command: string; reason: string }[];
}
