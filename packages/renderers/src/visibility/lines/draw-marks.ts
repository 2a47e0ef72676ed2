import { type FrameItem, formatColor, type SceneNode, type Vec3, type View } from '@viewplane/core';
import { column, evaluate, length, subtract, transformPoint, vectorAt } from '@viewplane/core/internal';
import type { RenderPass } from '../../projected/render-pass';
import { type Ink, inkOf, restyle } from '../../shading/palette';
import { hasGlass } from '../../shading/style';
import type { Drawing, DrawingLabel, DrawingMarker } from '../drawing';
import type { LineVisibility } from './line-visibility';
import { SegmentVisibility } from './segment-visibility';

/** The labels, the markers and the meshes' points whose anchors can be seen. `magnify` scales their sizes, and `visibility` stands in for the exact test in a linear view. */
export function drawMarks(
  renderPass: RenderPass,
  magnify = 1,
  visibility?: LineVisibility,
): Pick<Drawing, 'markers' | 'labels'> {
  const { frame, palette } = renderPass;
  const locate = locator(renderPass, visibility);
  const anchor = ({ worldMatrix }: FrameItem<SceneNode>): Vec3 | null =>
    locate(column(frame.view.modelMatrix(worldMatrix), 3));
  const labels = frame.labels.flatMap((item): DrawingLabel[] => {
    const { node } = item;
    const at = anchor(item);
    if (!at || node.text === '') return [];
    const { text, align } = node;
    const [x, y] = node.offset.map((offset, k) => at[k] + magnify * offset);
    return [{ node, x, y, text, align, size: magnify * node.size, ...inkOf(node.color ?? palette.plainInk) }];
  });
  const markers = frame.markers.flatMap((item): DrawingMarker[] => {
    const { node } = item;
    const at = anchor(item);
    return at
      ? [
          {
            node,
            x: at[0],
            y: at[1],
            shape: node.shape,
            size: magnify * node.size,
            ...inkOf(node.color ?? palette.plainInk),
          },
        ]
      : [];
  });
  return { labels, markers: drawPoints(renderPass, locate, magnify).concat(markers) };
}

/** Takes a point in camera space to x, y and nearness, or to null where it cannot be seen. */
type Locator = (point: Vec3) => Vec3 | null;

function locator({ frame: { view }, projectedScenes, style }: RenderPass, given?: LineVisibility): Locator {
  const visibilities = given ? [given] : [];
  const ends = new Float64Array(3);
  return (point) => {
    const index = projectedScenes.findIndex(({ octant }) => octant?.holds(...point) ?? true);
    if (index < 0) return null;
    visibilities[index] ??= new SegmentVisibility(projectedScenes[index], hasGlass(style));
    const visibility = visibilities[index];
    ends.set(point);
    if (!visibility.take(ends, 0, 0)) return null;
    if (style.hidden !== 'show') visibility.test(0, true);
    if (style.hidden !== 'show' && visibility.hidden.length > 0) return null;
    return projectedScenes[index].octant
      ? bent(view, point)
      : [visibility.image[0], visibility.image[1], visibility.image[2]];
  };
}

function bent(view: View, point: Vec3): Vec3 | null {
  const image = view.lens.project(point);
  const [x, y] = image ? view.toViewport(image) : [-1, -1];
  return x >= 0 && x <= view.width && y >= 0 && y <= view.height ? [x, y, 1 / length(point)] : null;
}

/** From back to front, so that near points cover far ones. */
function drawPoints({ instances, style }: RenderPass, locate: Locator, magnify: number): DrawingMarker[] {
  const found: { marker: DrawingMarker; nearness: number }[] = [];
  instances.forEach(
    ({
      node,
      mesh,
      material,
      override,
      matrix,
      center,
      clipPlanes,
      vertexColors: colors,
      paints: [{ freePen, pointSize, opacity }],
    }) => {
      if (mesh.points.length === 0 || pointSize === 0) return;
      const plain =
        material.color && restyle(material, override, style).color ? inkOf(material.color, opacity) : freePen;
      for (const vertex of mesh.points) {
        const point = vectorAt(mesh.vertices, vertex);
        if (clipPlanes?.some((plane) => evaluate(plane, point) > 0)) continue;
        const at = locate(transformPoint(matrix, subtract(point, center)));
        if (!at) continue;
        const ink: Ink = colors
          ? {
              color: formatColor(colors[4 * vertex], colors[4 * vertex + 1], colors[4 * vertex + 2]),
              opacity: (opacity * colors[4 * vertex + 3]) / 255,
            }
          : plain;
        const marker: DrawingMarker = {
          node,
          x: at[0],
          y: at[1],
          shape: 'circle',
          size: magnify * pointSize,
          color: ink.color,
          opacity: ink.opacity,
        };
        found.push({ marker, nearness: at[2] });
      }
    },
  );
  return found.sort((a, b) => a.nearness - b.nearness).map(({ marker }) => marker);
}
