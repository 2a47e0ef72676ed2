import { Command } from 'commander';
import { version } from '../package.json';
import { addConvert } from './commands/convert';
import { addInfo } from './commands/info';
import { addList } from './commands/list';
import { addRender } from './commands/render';
import { addSheet } from './commands/sheet';
import { addView } from './commands/view';
import { looksLikePath } from './notation/names';
import type { Io } from './output/io';

const COMMANDS = [addRender, addSheet, addView, addInfo, addConvert, addList];

const EPILOGUE = `
Examples:
  viewplane render part.obj                  draw it in the terminal
  viewplane render part.obj -o part.png      a shaded picture
  viewplane render part.stl -o part.svg --fill none --hidden dashed
  viewplane sheet part.stl -o sheet.svg      three views, to scale
  viewplane info part.obj
  viewplane convert part.obj part.stl

It reads OBJ, STL, PLY, OFF, glTF, 3MF and scene files, and with the package
occt-import-js installed, STEP and IGES.
"viewplane COMMAND --help" lists a command's flags.
The exit status is 1 for bad input, and 2 for bad usage.`;

export function createProgram(io: Io): Command {
  const { stdout, stderr } = io.host;
  const program = new Command('viewplane')
    .description('Draws 3D models as SVG, PNG, PDF, DXF or text, with exact hidden lines and no GPU.')
    .version(version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'show this help')
    .helpCommand('help [COMMAND]', 'show the help of a command')
    .addHelpText('after', EPILOGUE)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      getOutHelpWidth: () => stdout.columns || 80,
      getErrHelpWidth: () => stderr.columns || 80,
      outputError: (text) => io.error(reword(text, program.args[0])),
    });
  for (const add of COMMANDS) add(program, io);
  return program;
}

/** Commander's complaint as one line that ends in a cure, as ours do. */
function reword(complaint: string, command: string): string {
  const [, cause, nearest] = /^(?:error: )?(.*?)\.?(?:\n\(Did you mean (.*)\?\))?\n$/s.exec(complaint) ?? [];
  if (nearest) return `${cause}; did you mean ${nearest}?`;
  if (!cause.startsWith('unknown command')) return `${cause}; add --help to see the usage`;
  return `${cause}; ${looksLikePath(command) ? `to draw it, run "viewplane render ${command}"` : 'see "viewplane --help"'}`;
}
