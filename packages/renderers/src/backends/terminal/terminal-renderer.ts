import { type Camera, type Draft, type SceneNode, ViewplaneError } from '@viewplane/core';
import { StyledRenderer } from '../../pipeline/styled-renderer';
import { type TerminalCell, writeCells } from './cells';
import { drawAscii } from './characters/ascii';
import { drawBlocks } from './characters/blocks';
import { drawBraille } from './characters/braille';
import { placeLabels } from './characters/labels';
import { writeKitty, writeKittyInTmux } from './images/kitty';
import { paintImage } from './images/paint-image';
import { writeSixel } from './images/sixel';
import { Sketcher } from './sketch';
import {
  isImageMode,
  readTerminalSettings,
  SAMPLES,
  type TerminalRendererOptions,
  type TerminalSettings,
} from './terminal-options';

const DRAW = { blocks: drawBlocks, braille: drawBraille, ascii: drawAscii };
const IMAGE_SAMPLES = 4;

/** Draws a string to print in a terminal. Its `size` is in cells, so a mouse report is a point of its view. */
export class TerminalRenderer extends StyledRenderer<TerminalRendererOptions, string> {
  /** @internal */
  declare protected settings: TerminalSettings;
  readonly #sketcher = new Sketcher();

  constructor(options: TerminalRendererOptions = {}) {
    super(options, readTerminalSettings);
  }

  /** Every row is `columns` wide and ends in the terminal's own colours. No newline follows the last. */
  render(scene: SceneNode, camera: Camera): string {
    return this.#write(scene, camera, false);
  }

  /** A terminal has few pixels to begin with, so its drafts have them all. */
  draft(scene: SceneNode, camera: Camera): Draft<string> {
    return { picture: this.#write(scene, camera, true) };
  }

  /** The picture as rows of cells, for a program that redraws only those that changed. `writeCells` prints them. */
  renderCells(scene: SceneNode, camera: Camera): TerminalCell[][] {
    return this.#cells(scene, camera, false);
  }

  /** As `renderCells`, for a draft. */
  draftCells(scene: SceneNode, camera: Camera): TerminalCell[][] {
    return this.#cells(scene, camera, true);
  }

  #write(scene: SceneNode, camera: Camera, isDraft: boolean): string {
    const { settings } = this;
    if (!isImageMode(settings.mode)) return this.#cells(scene, camera, isDraft).map(writeCells).join(settings.newline);
    const sketch = this.#sketcher.sketch(scene, camera, settings, settings.cellSize, isDraft ? 'draft' : IMAGE_SAMPLES);
    const image = paintImage(sketch, settings.colors === 'none');
    if (settings.mode === 'sixel') return writeSixel(image);
    return settings.tmux ? writeKittyInTmux(image, settings.size, settings.newline) : writeKitty(image, settings.size);
  }

  #cells(scene: SceneNode, camera: Camera, isDraft: boolean): TerminalCell[][] {
    const { settings } = this;
    if (isImageMode(settings.mode)) {
      const cure = 'call render, or choose the mode blocks, braille or ascii';
      throw new ViewplaneError('unsupported', `renderCells: a ${settings.mode} image has no cells; ${cure}`);
    }
    const sketch = this.#sketcher.sketch(scene, camera, settings, SAMPLES, isDraft ? 'draft' : 1);
    const cells = DRAW[settings.mode](sketch, settings);
    placeLabels(cells, sketch, settings);
    return cells;
  }
}
