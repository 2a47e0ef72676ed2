import { looks } from 'viewplane';
import type { CameraData } from '../camera/camera-data';
import { packageOf } from '../camera/projections';
import { type InspectionData, MEASURE_COLOR } from '../inspect/inspection';
import type { Recipe } from '../models/model';
import { isOneModel, mainFile } from '../models/open-files';
import type { Output } from '../pictures/back-ends';

/** Notes that the program needs a name from a module, and returns the name. */
type Use = (name: string, module?: string) => string;

const RENDERERS = {
  svg: 'SvgRenderer',
  png: 'PngRenderer',
  canvas: 'CanvasRenderer',
  webgl: 'WebGlRenderer',
  terminal: 'TerminalRenderer',
};

/** A program for Node that draws this picture into `file`, or prints it if it is for a terminal. */
export function writeProgram(
  recipe: Recipe,
  inspection: InspectionData,
  camera: CameraData,
  output: Output,
  file: string,
): string {
  const imports = new Map<string, Set<string>>();
  const use: Use = (name, module = 'viewplane') => {
    imports.set(module, (imports.get(module) ?? new Set()).add(name));
    return name;
  };
  const picture = 'renderer.render(scene, camera)';
  const paragraphs = [
    sceneCode(modelCode(recipe, use), inspection, use),
    `const camera = ${cameraCode(camera, use)};`,
    `const renderer = new ${use(RENDERERS[output.kind])}(${block(optionsCode(output, use))});`,
    output.kind === 'terminal'
      ? `console.log(${picture});`
      : `${use('writeFileSync', 'node:fs')}(${literal(file)}, ${picture});`,
    ...('script' in recipe ? [builderCode(recipe, use)] : []),
  ];
  const heading = [...imports.keys()].sort().map((module) => {
    const names = [...(imports.get(module) ?? [])].sort((a, b) => a.localeCompare(b, 'en'));
    return `import { ${names.join(', ')} } from '${module}';`;
  });
  return `${[heading.join('\n'), ...paragraphs].join('\n\n')}\n`;
}

/** Options that hold all of a look's are written with its name. */
function optionsCode({ options }: Output, use: Use): string[] {
  const isHeld = (look: object): boolean =>
    Object.entries(look).every(([key, value]) => Reflect.get(options, key) === value);
  const [name, look = {}] = Object.entries(looks).find(([, each]) => isHeld(each)) ?? [];
  const own = fieldsOf(Object.fromEntries(Object.entries(options).filter(([key]) => !(key in look))));
  return name ? [...own, `...${use('looks')}.${name}`] : own;
}

/** It builds what `Inspection` does, less the groups that this view has no need of. */
function sceneCode(model: string, { explode, section, measured }: InspectionData, use: Use): string {
  const name = section || measured ? 'model' : 'scene';
  const lines = [`const ${name} = ${model};`];
  if (explode > 0) lines.push(`new ${use('ExplodedView')}(${name}).factor = ${explode};`);
  if (name === 'scene') return lines.join('\n');

  const holder = section && measured ? 'cut' : 'scene';
  lines.push('', `const scene = new ${use('Scene')}();`);
  if (holder === 'cut') lines.push(`const cut = scene.add(new ${use('SceneNode')}());`);
  lines.push(`${holder}.add(model);`);
  if (section) lines.push(`${holder}.add(new ${use('Section')}(${literal(section)}));`);
  if (measured) {
    const color = MEASURE_COLOR;
    lines.push(`scene.add(${use('dimension')}(${block(fieldsOf({ ...measured, color }))}));`);
    for (const position of [measured.from, measured.to])
      lines.push(`scene.add(new ${use('Marker')}(${literal({ position, color })}));`);
  }
  return lines.join('\n');
}

function modelCode(recipe: Recipe, use: Use): string {
  if ('call' in recipe) return 'buildScene()';
  const load = `await ${use('load', 'viewplane/node')}`;
  if (isOneModel(recipe.files)) return `${load}(${literal(mainFile(recipe.files))})`;
  return `${load}(${literal(recipe.files)}.map((name) => new File([${use('readFileSync', 'node:fs')}(name)], name)))`;
}

function cameraCode({ projection: { name, options }, pose }: CameraData, use: Use): string {
  const { twist, zoom, ...place } = pose;
  const projection = `${use(name, packageOf(name))}(${Object.keys(options).length > 0 ? literal(options) : ''})`;
  const settings = fieldsOf({ ...place, ...(twist !== 0 && { twist }), ...(zoom !== 1 && { zoom }) });
  return `new ${use('Camera')}(${block([`projection: ${projection}`, ...settings])})`;
}

/** The script's imports join the program's, and the rest becomes the body of one function. */
function builderCode({ script, call }: { script: string; call: string }, use: Use): string {
  const rest = script.replace(/^import \{([^}]*)\} from ['"]@?viewplane[/\w]*['"];\n?/gm, (_, names: string) => {
    for (const name of names.match(/\w+/g) ?? []) use(name);
    return '';
  });
  const body = `${rest.replace(/^export /gm, '')}return ${call};`;
  return `function buildScene() {\n${body.replace(/^(?=.)/gm, '  ')}\n}`;
}

function block(fields: string[]): string {
  return `{\n${fields.map((field) => `  ${field},\n`).join('')}}`;
}

function fieldsOf(object: object): string[] {
  return Object.entries(object).map(
    ([key, value]) => `${/^[a-z]\w*$/i.test(key) ? key : literal(key)}: ${literal(value)}`,
  );
}

/** Names come from the user's files, so whatever is not plain is escaped. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value === 'object' && value !== null) return `{ ${fieldsOf(value).join(', ')} }`;
  return typeof value === 'string' && /^[\w #./-]*$/.test(value) ? `'${value}'` : JSON.stringify(value);
}
