import type { Plugin } from './api.ts';

/** A project's plugins, once loaded. */
export interface Plugins {
  list: Plugin[];
  /** The real paths of their code. */
  files: string[];
  /** Changes when that code does. */
  key: string;
}
