import { viewNames } from '@viewplane/projections';
import type { Command } from 'commander';
import { addPluginFlags, type PluginFlags } from '../flags/plugin-flags';
import { edgeNames } from '../flags/style-flags';
import { loaderEndings } from '../input/loaders';
import { optionsRead } from '../notation/projection';
import { columns } from '../output/columns';
import type { Io } from '../output/io';
import { formatsOf } from '../picture/formats';
import { type Catalog, loadCatalog } from '../plugins/catalog';

interface ListFlags extends PluginFlags {
  json?: boolean;
}

interface Entry {
  name: string;
  options?: readonly string[];
  endings?: readonly string[];
}

const HEADINGS = {
  projections: 'Projections, with their options (--projection NAME:key=value,…)',
  views: 'Views (--view NAME)',
  renderers: 'Renderers, with their options and endings (--format NAME:key=value,…)',
  loaders: 'Loaders, with their endings (--from NAME)',
  edges: 'Edges (--edges NAME)',
};

type Listing = Record<keyof typeof HEADINGS, Entry[]>;

const EPILOGUE = `
Examples:
  viewplane list
  viewplane list --plugin ./my-projections.mjs --json`;

export function addList(program: Command, io: Io): void {
  const command = program
    .command('list')
    .description('show the projections, views, renderers, loaders and edges')
    .option('--json', 'print { projections, views, renderers, loaders, edges }')
    .addHelpText('after', EPILOGUE)
    .action(async (flags: ListFlags) => {
      const listing = listingOf(await loadCatalog(flags));
      await (flags.json ? io.printJson(listing) : io.printLines(linesOf(listing)));
    });
  addPluginFlags(command);
}

function listingOf(catalog: Catalog): Listing {
  return {
    projections: Object.entries(catalog.projections).map(([name, make]) => ({ name, options: optionsRead(make) })),
    views: viewNames.map((name) => ({ name })),
    renderers: Object.entries(formatsOf(catalog)).map(([name, format]) => ({
      name,
      options: format.optionsRead?.(),
      endings: format.endings,
    })),
    loaders: Object.entries(loaderEndings(catalog)).map(([name, endings]) => ({ name, endings })),
    edges: edgeNames(catalog.edges).map((name) => ({ name })),
  };
}

function linesOf(listing: Listing): string[] {
  const sections = Object.entries(HEADINGS).map(([kind, heading]) => [
    '',
    heading,
    ...columns(listing[kind as keyof Listing].map(rowOf), '  '),
  ]);
  return sections.flat().slice(1);
}

function rowOf({ name, options = [], endings = [] }: Entry): [string, string] {
  return [name, [...options, ...endings.map((ending) => `.${ending}`)].join(', ')];
}
