import type { Command } from 'commander';
import { addCameraFlags } from '../flags/camera-flags';
import { addLightFlags } from '../flags/light-flags';
import { addLoadingFlags } from '../flags/loading-flags';
import { addSectionFlags } from '../flags/section-flags';
import { addStyleFlags, withEdgeFinder } from '../flags/style-flags';
import { addCharacterFlags, CHARACTER_MODES } from '../flags/terminal-flags';
import { askTerminal } from '../output/ask-terminal';
import type { Io } from '../output/io';
import { planCamera } from '../picture/camera';
import { loadCatalog } from '../plugins/catalog';
import { KEY_HELP } from '../view/bars';
import { ModelFiles } from '../view/model-files';
import { checkTerminal } from '../view/screen';
import { Session, type ViewFlags } from '../view/session';

const EPILOGUE = `
Mouse and keys:
${KEY_HELP.map((line) => `  ${line}`).join('\n')}

Examples:
  viewplane view part.obj
  viewplane view part.stl --projection orthographic --fill none --hidden dashed`;

export function addView(program: Command, io: Io): void {
  const command = program
    .command('view')
    .description('explore models in the terminal, with mouse and keys')
    .argument('<MODEL...>', 'as for render; each is read again when its file changes')
    .addHelpText('after', EPILOGUE)
    .action((paths: string[], flags: ViewFlags) => view(paths, flags, io));
  addCameraFlags(command);
  addStyleFlags(command);
  addLightFlags(command);
  addSectionFlags(command);
  addCharacterFlags(command, 'the characters to draw with', CHARACTER_MODES);
  addLoadingFlags(command);
}

async function view(paths: string[], given: ViewFlags, io: Io): Promise<void> {
  const catalog = await loadCatalog(given);
  const flags = withEdgeFinder(given, catalog.edges);
  const plan = planCamera(flags, catalog);
  checkTerminal(io.host, paths.includes('-'));
  const files = new ModelFiles(paths, flags, catalog, io);
  const model = await files.load();
  io.progress.clear();
  const { cell, input } = await askTerminal(io.host);
  const cellAspect = flags.cellAspect ?? (cell && cell.width / cell.height);
  await new Session({ files, model, plan, flags: { ...flags, cellAspect }, catalog, host: io.host }).run(input);
}
