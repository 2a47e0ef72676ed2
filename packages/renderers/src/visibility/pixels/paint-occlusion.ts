import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { paintFaces } from './paint-faces';
import { TriangleColors } from './triangle-colors';

const WHITE = -1;
const SAMPLES = 4;

/** Every face is white, and glass keeps its opacity, so that it veils the occlusion behind it. */
class WhiteColors extends TriangleColors {
  readonly #opacities: Uint8Array;

  constructor(renderPass: RenderPass, projected: ProjectedScene) {
    super(renderPass, projected);
    this.#opacities = projected.opacities;
  }

  override shadeFronts(): void {}

  override at(triangle: number): number {
    return 0xffffff | (this.#opacities[triangle] << 24);
  }
}

/** Paints the ambient occlusion alone: black, with the alpha by which it darkens the faces. */
export function paintOcclusion(renderPass: RenderPass, image: Int32Array): void {
  paintFaces(renderPass, image.fill(WHITE), WHITE, SAMPLES, (pass, projected) => new WhiteColors(pass, projected));
  for (let pixel = 0; pixel < image.length; pixel++) image[pixel] = ~image[pixel] << 24;
}
