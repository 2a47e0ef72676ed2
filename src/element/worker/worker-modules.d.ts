// scripts/build-browser.mjs writes this module beside the package's others.

/** A module of the worker as text, and the names of those that it imports statically. */
export interface ModuleText {
  imports: string[];
  source: string;
}

declare const modules: Readonly<Record<string, () => Promise<{ default: ModuleText }>>>;
export default modules;
