// Runs in Chromium. Every setting is the default.
import {
  Camera,
  CanvasRenderer,
  load,
  loadInWorker,
  MeshNode,
  perspective,
  type Renderer,
  type SceneNode,
  Section,
  SvgRenderer,
  type Vec3,
  Viewer,
  WorkerRenderer,
} from 'viewplane';
import { gltf } from 'viewplane/gltf';
import { WebGlRenderer } from 'viewplane/webgl';
import { eyeFor, FOV } from '../workloads';
import { EXPLOSION, offer } from './subject';

const worker = (): Worker => new Worker('worker.js', { type: 'module' });

const BACK_ENDS: Record<string, () => Renderer> = {
  Canvas: () => new CanvasRenderer(),
  'Canvas, no drafts': () => new CanvasRenderer(),
  'Canvas in a worker': () => new WorkerRenderer({ renderer: new CanvasRenderer(), worker }),
  SVG: () => new SvgRenderer(),
  WebGL: () => new WebGlRenderer(),
};

function centerOf(node: SceneNode): Vec3 {
  const { min, max } = node.worldBounds() ?? { min: [0, 0, 0], max: [0, 0, 0] };
  return min.map((low, k) => (low + max[k]) / 2) as Vec3;
}

offer(async (container, url, backEnd, onPicture) => {
  const renderer = BACK_ENDS[backEnd]();
  const loaders = { gltf };
  const scene = await (renderer instanceof WorkerRenderer
    ? loadInWorker(url, { worker, loaders })
    : load(url, { loaders }));
  const camera = new Camera({ projection: perspective({ fov: FOV }), position: eyeFor(1) });
  const viewer = new Viewer({ container, scene, camera, renderer, adaptive: !backEnd.endsWith('no drafts') }).fit();
  viewer.on('render', ({ draft }) => onPicture(draft));
  const moves: ((share: number) => void)[] = [];
  const section = new Section();
  let range: [number, number] | undefined;
  return {
    eye: () => camera.position,
    explode(share) {
      const middle = moves.length === 0 && centerOf(scene);
      if (middle) scene.traverse((node) => void (node instanceof MeshNode && moves.push(moveOut(node, middle))));
      for (const move of moves) move(share);
    },
    cut(share) {
      range ??= [scene.worldBounds()?.min[2] ?? 0, scene.worldBounds()?.max[2] ?? 0];
      section.position = [0, 0, range[1] + share * (range[0] - range[1])];
      if (!section.parent) scene.add(section);
    },
  };
});

function moveOut(node: SceneNode, middle: Vec3): (share: number) => void {
  const [from, to] = [middle, centerOf(node)].map((point) => node.parent?.worldToLocal(point) ?? point);
  const home = node.position;
  return (share) => {
    node.position = home.map((value, k) => value + share * EXPLOSION * (to[k] - from[k]));
  };
}
