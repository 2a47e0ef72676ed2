import { Camera, type LoadProgress, loadInWorker, SceneNode } from 'viewplane';
import { gltf } from 'viewplane/gltf';
import { type CameraData, describeCamera } from '../camera/camera-data';
import { FACTORIES } from '../camera/projections';
import { messageOf } from '../page/words';
import { type Model, modelOf } from './model';

const COMPANION = /\.(mtl|bin|png|jpe?g|webp|ktx2)$/i;
const MODEL = /\.(obj|stl|ply|[cn]?off|gltf|glb|3mf|ste?p|p21|ige?s|json)$/i;

/** The file that the others go with. */
export function mainFile(names: string[]): string {
  return names.find((name) => MODEL.test(name)) ?? names.find((name) => !COMPANION.test(name)) ?? names[0];
}

export function isOneModel(names: string[]): boolean {
  return names.filter((name) => MODEL.test(name)).length <= 1;
}

export async function openFiles(
  files: File[],
  signal: AbortSignal,
  onProgress: (progress: LoadProgress) => void,
): Promise<{ model: Model; warnings: string[] }> {
  const names = files.map((file) => file.name);
  const warnings: string[] = [];
  let up: Model['up'] = 'y';
  const scene = await loadInWorker(files, {
    worker: () => new Worker(new URL('./load-worker.js', import.meta.url), { type: 'module' }),
    loaders: { gltf },
    projections: FACTORIES,
    occt: new URL('./occt/', import.meta.url).href,
    signal,
    onProgress,
    onWarning: ({ message }) => warnings.push(message),
    onFormat: (format) => {
      up = format.up;
    },
  });
  const camera = ownCamera(scene, warnings);
  return { model: modelOf({ scene, up, camera, name: mainFile(names), recipe: { files: names } }), warnings };
}

function ownCamera(scene: SceneNode, warnings: string[]): CameraData | undefined {
  const own = scene.find((node) => node instanceof Camera);
  if (!own) return undefined;
  try {
    // Taking a copy off what it rides on puts its pose in the world's terms.
    const camera = new SceneNode().attach(new SceneNode({ matrix: own.parent?.worldMatrix }).add(own.clone()));
    camera.view({ width: 1, height: 1 });
    return describeCamera(camera);
  } catch (error) {
    warnings.push(`The file's own camera is not used. ${messageOf(error)}`);
    return undefined;
  }
}
