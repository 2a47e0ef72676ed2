import type { MeshNode, SceneNode } from '@viewplane/core';
import { visibleNodes } from '@viewplane/core/internal';
import type { Command } from 'commander';
import { type AnimationFlags, addAnimationFlags, wantsFilm } from '../flags/animation-flags';
import { addCameraFlags, type CameraFlags } from '../flags/camera-flags';
import { addLightFlags, type LightFlags } from '../flags/light-flags';
import { addLoadingFlags, type LoadingFlags } from '../flags/loading-flags';
import { wantsPage, wantsPaper } from '../flags/paper-flags';
import { addFormatFlags, type PictureFlags } from '../flags/picture-flags';
import { addSectionFlags, type SectionFlags } from '../flags/section-flags';
import { addStyleFlags, withEdgeFinder } from '../flags/style-flags';
import { flag, parseSize } from '../flags/values';
import { loadModel } from '../input/load-model';
import { protectInputs, protectSources } from '../input/overwrite';
import { checkName } from '../notation/names';
import { parseChoice } from '../notation/settings';
import { deliver, fileOf, formatOfFile, refuseBytesToTerminal } from '../output/destination';
import type { Io } from '../output/io';
import { isParallel, makeCamera, planCamera, preferParallel } from '../picture/camera';
import { drawFilm } from '../picture/film';
import { type Format, formatsOf, idleFlags } from '../picture/formats';
import { addLights } from '../picture/lights';
import { addSections, withoutHatching } from '../picture/sections';
import { poseAt, timelineOf } from '../picture/timeline';
import { settleUnits } from '../picture/units';
import { loadCatalog } from '../plugins/catalog';
import { UsageError } from '../usage-error';

interface RenderFlags extends CameraFlags, PictureFlags, SectionFlags, AnimationFlags, LightFlags, LoadingFlags {
  output?: string;
  format?: string;
}

/** Drawing cannot report as it goes, so a scene with more faces than this is announced beforehand. */
const MANY_FACES = 50_000;

const EPILOGUE = `
Without --eye or --view, a scene file's camera is used, or else the model is
fitted from a three-quarter view. DXF is ready for a cutter: unless flags say
otherwise it is orthographic and at 1:1, with no page, fills or hatching.

Examples:
  viewplane render part.obj
  viewplane render part.obj -o part.png --fill smooth --size 1600x1200
  viewplane render part.stl -o part.svg --fill none --hidden dashed
  viewplane render part.stl -o part.svg --ground --light -30,45
  viewplane render part.stl -o top.svg --projection orthographic --view top
  viewplane render part.stl -o cut.svg --fill none --section x=10
  viewplane render part.stl -o plot.svg --page a4 --plot --hatch
  viewplane render part.stl -o cut.dxf --view top
  viewplane render part.stl -o spin.png --turntable --size 200x150 --fps 5
  viewplane render room.glb lamp.obj -o room.png --eye -3,2,5 --target 0,1,0
  cat part.obj | viewplane render - --format svg > part.svg`;

export function addRender(program: Command, io: Io): void {
  const command = program
    .command('render')
    .description('draw models as SVG, PNG, PDF, DXF or text')
    .argument('<MODEL...>', 'OBJ, STL, PLY, OFF, glTF, GLB, 3MF, STEP, IGES or a scene file; - is standard input')
    .option('-o, --output <FILE>', 'its ending gives the format; standard output by default')
    .option(
      '--format <NAME[:key=value,…]>',
      "svg, png, pdf, dxf, text, or a plugin's with its options; text by default",
    )
    .addOption(flag('--size <WxH>', "800x600 by default; text is in cells, and takes the terminal's size", parseSize))
    .addHelpText('after', EPILOGUE)
    .action((paths: string[], flags: RenderFlags) => render(paths, flags, io));
  for (const add of [
    addCameraFlags,
    addStyleFlags,
    addLightFlags,
    addSectionFlags,
    addAnimationFlags,
    addFormatFlags,
    addLoadingFlags,
  ])
    add(command);
}

async function render(paths: string[], given: RenderFlags, io: Io): Promise<void> {
  const { stdout } = io.host;
  const catalog = await loadCatalog(given);
  const flags = withEdgeFinder(given, catalog.edges);
  const asked = planCamera(flags, catalog);
  const file = fileOf(flags.output);
  const onPaper = wantsPaper(flags);
  const [name, format] = chooseFormat(formatsOf(catalog), flags.format ?? (onPaper && !file ? 'svg' : undefined), file);
  checkAnimation(flags, onPaper && format.ownFlags.includes('page') ? 'a page' : format.join ? undefined : name, io);
  if (format.isBinary) refuseBytesToTerminal(name, file, io);
  if (file) protectInputs(file, [...paths, ...(flags.plugin ?? []), ...(flags.font ? [flags.font] : [])], io.host);
  const screen = !file && stdout.isTTY ? stdout : undefined;
  const isPage = format.isTrueSize || (onPaper && format.ownFlags.includes('page'));
  const maker = await format.create(flags, io, screen);
  for (const idle of idleFlags(format, flags)) io.warn(`${idle} has no effect on ${name}`);

  const loaded = await loadModel(paths, flags, catalog, io);
  const timeline = timelineOf(flags, loaded);
  if (timeline) poseAt(timeline, flags.time ?? 0);
  const plan = format.isTrueSize ? preferParallel(asked, loaded) : asked;
  const isToScale = isPage && flags.scale !== 'none' && isParallel(plan, loaded);
  const cuts = format.isTrueSize && !wantsPage(flags) ? withoutHatching(flags) : flags;
  const model = addLights(addSections(isToScale ? settleUnits(loaded, flags, io) : loaded, cuts, io), flags);
  if (file) protectSources(file, model);
  io.progress.show('Drawing…', countFaces(model.scene) > MANY_FACES);
  const picture = timeline
    ? await drawFilm({ model, timeline, plan, format, maker }, flags, io)
    : await maker.render(model.scene, makeCamera(plan, model, maker.size), model.units);
  if (typeof picture !== 'string') refuseBytesToTerminal(name, file, io);
  await deliver(picture, file, io);
}

/** `still` names the output if it cannot move. */
function checkAnimation(flags: AnimationFlags, still: string | undefined, io: Io): void {
  if (wantsFilm(flags) && still) {
    const cure = 'write a PNG or an SVG file that is sized in pixels, or draw one moment with --time';
    throw new UsageError(`${flags.turntable ? '--turntable' : '--clip'} moves, and ${still} cannot; ${cure}`);
  }
  if (flags.fps !== undefined && !wantsFilm(flags)) io.warn('--fps has no effect on a still picture');
  if (flags.duration !== undefined && !wantsFilm(flags) && flags.time === undefined)
    io.warn('--duration has no effect without --clip or --turntable');
}

function chooseFormat(formats: Record<string, Format>, asked?: string, file?: string): [string, Format] {
  const endings = Object.entries(formats).map(([name, format]) => [name, format.endings] as const);
  const wanted = asked ?? (file ? formatOfFile(file, endings) : 'text');
  const choice = Object.hasOwn(formats, wanted) ? { name: wanted, options: {} } : parseChoice('--format', wanted);
  const name = checkName('--format', choice.name, Object.keys(formats));
  const format = formats[name];
  if (Object.keys(choice.options).length === 0) return [name, format];
  if (format.withOptions) return [name, format.withOptions(choice.options)];
  throw new UsageError(`--format ${name} takes flags, not options after a colon; "viewplane render --help" has them`);
}

function countFaces(scene: SceneNode): number {
  const meshes = visibleNodes(scene).filter((node): node is MeshNode => node.kind === 'mesh');
  return meshes.reduce((sum, { mesh }) => sum + mesh.faceCount, 0);
}
