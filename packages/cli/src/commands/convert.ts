import type { SceneNode } from '@viewplane/core';
import type { Warning } from '@viewplane/io';
import type { Command } from 'commander';
import { addLoadingFlags, type LoadingFlags } from '../flags/loading-flags';
import { choiceFlag } from '../flags/values';
import { loadModel } from '../input/load-model';
import { protectInputs, protectSources } from '../input/overwrite';
import { fileOf, formatOfFile, refuseBytesToTerminal } from '../output/destination';
import type { Io } from '../output/io';
import { loadCatalog } from '../plugins/catalog';
import { UsageError } from '../usage-error';

const FORMATS = ['obj', 'stl', 'json'] as const;
type ModelFormat = (typeof FORMATS)[number];

interface ConvertFlags extends LoadingFlags {
  format?: ModelFormat;
}

const EPILOGUE = `
An OBJ file's materials and textures are written beside it. STL is binary. Only
JSON keeps the whole scene, and a warning names what a format leaves out.

Examples:
  viewplane convert robot.glb robot.obj
  viewplane convert scan.ply - --format stl > scan.stl`;

export function addConvert(program: Command, io: Io): void {
  const command = program
    .command('convert')
    .description('write a model as OBJ, STL or JSON')
    .argument('<IN>', 'a file, or - for standard input')
    .argument('<OUT>', 'a file, or - for standard output')
    .addOption(choiceFlag('--format <FORMAT>', "in place of going by OUT's ending", FORMATS))
    .addHelpText('after', EPILOGUE)
    .action((input: string, output: string, flags: ConvertFlags) => convert(input, fileOf(output), flags, io));
  addLoadingFlags(command);
}

async function convert(input: string, file: string | undefined, flags: ConvertFlags, io: Io): Promise<void> {
  const format = flags.format ?? formatOf(file);
  if (format === 'stl') refuseBytesToTerminal(format, file, io);
  if (file) protectInputs(file, [input, ...(flags.plugin ?? [])], io.host);
  const model = await loadModel([input], flags, await loadCatalog(flags), io);
  if (model.scene.nodeAttachment) io.warn(`the animations were left out, since ${format.toUpperCase()} holds one pose`);
  io.progress.show('Writing…');
  if (!file) return io.write(await inOnePiece(model.scene, format, io));
  const { save } = await import('@viewplane/io/node');
  await save(model.scene, file, {
    format,
    onFile: (path) => protectSources(path, model),
    onWarning: ({ message }) => io.warn(message),
  });
}

function formatOf(file: string | undefined): ModelFormat {
  if (!file) throw new UsageError(`standard output has no ending to go by; add --format ${FORMATS.join('|')}`);
  return formatOfFile(
    file,
    FORMATS.map((format) => [format, [format]]),
  );
}

/** For standard output, beside which no other file can go. */
async function inOnePiece(scene: SceneNode, format: ModelFormat, io: Io): Promise<string | Uint8Array> {
  const { writeObj, writeScene, writeStl } = await import('@viewplane/io');
  const onWarning = ({ message }: Warning): void => io.warn(message);
  if (format === 'json') return writeScene(scene);
  if (format === 'stl') return writeStl(scene, { onWarning });
  const { obj, files } = writeObj(scene, { onWarning });
  if (Object.keys(files).length === 0) return obj;
  io.warn('OBJ on standard output has no MTL file beside it; name a file to keep the materials');
  return obj.replace(/^(mtllib|usemtl) .*\n/gm, '');
}
