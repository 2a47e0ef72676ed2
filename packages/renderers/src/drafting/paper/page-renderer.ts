import { type Camera, checkOptions, createFrame, type SceneNode } from '@viewplane/core';
import { RenderCache } from '../../pipeline/render-cache';
import type { Settings } from '../../pipeline/settings';
import { StyledRenderer } from '../../pipeline/styled-renderer';
import { STYLE_KEYS } from '../../shading/style';
import type { Drawing } from '../../visibility/drawing';
import { RESOLUTION } from '../../visibility/drawing';
import { drawOnPaper, type PaperStyleOptions, readPaperStyle } from './draw-on-paper';
import { type Area, areaWithin, PAGE_KEYS, type Page, type PageOptions, readPage } from './page';
import { formatScale, readScale, readUnits, type Units } from './scale';
import { atTrueScale } from './true-scale';

export interface PageRendererOptions extends PageOptions, PaperStyleOptions {
  /**
   * Such as `'2:1'`, `'1:50'` or 0.02, for a parallel view. `'auto'`, the default, is the largest standard scale that
   * fits. With `'none'`, or by default in a view that is not parallel, the camera's picture fills the page.
   */
  scale?: string | number;
  /** Of the scene's coordinates: `mm` by default. */
  units?: Units;
}

interface PageSettings extends Settings {
  readonly page: Page;
  readonly area: Area;
  readonly scale: number | 'auto' | 'none' | undefined;
  readonly units: Units;
}

const PLACE = 'PageRenderer';

/** Draws on a page, in mm, for `writeSvg` or `planPlot`. Its `size` is that within the margins. */
export class PageRenderer extends StyledRenderer<PageRendererOptions, Drawing> {
  /** @internal */
  declare protected settings: PageSettings;
  readonly #cache = new RenderCache();

  constructor(options: PageRendererOptions = {}) {
    super(options, readOptions);
  }

  /** At a scale, the camera gives the direction and the middle of the page, so fit it first to centre the scene. */
  render(scene: SceneNode, camera: Camera): Drawing {
    const { page, area, scale, units, style } = this.settings;
    const frame = createFrame(scene, camera, { width: RESOLUTION * area.width, height: RESOLUTION * area.height });
    if (scale === 'none' || (scale === undefined && frame.view.eye[3] !== 0))
      return drawOnPaper(this.#cache, frame, style, page, area);
    const { view, ratio } = atTrueScale(scene, frame.view, area, scale ?? 'auto', units);
    return { ...drawOnPaper(this.#cache, { ...frame, view }, style, page, area), scale: formatScale(ratio) };
  }
}

function readOptions(options: PageRendererOptions): PageSettings {
  checkOptions(PLACE, options, [...PAGE_KEYS, 'scale', 'units', ...STYLE_KEYS]);
  const page = readPage(PLACE, options, 'portrait');
  const area = areaWithin(PLACE, page, options.margin ?? Math.min(10, page.width / 10, page.height / 10));
  return {
    page,
    area,
    size: { width: area.width, height: area.height },
    scale: options.scale === undefined ? undefined : readScale(PLACE, options.scale, ['auto', 'none'] as const),
    units: readUnits(PLACE, options.units),
    style: readPaperStyle(PLACE, options, page),
  };
}
