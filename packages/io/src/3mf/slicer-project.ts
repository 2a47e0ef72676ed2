// Slicers keep a project's names and colours beside the model, and there mark which of its meshes are not printed.
import type { Reading } from '../reading/reading';
import type { Work } from '../reading/work';
import type { Archive } from './archive';
import { type Visitor, XmlPart } from './xml';

export interface SlicerSettings {
  name?: string;
  /** Of its filament, as 0xRRGGBBAA. */
  color?: number;
}

/** A piece of an object: its component of that `id`, or its mesh's triangles from `first` to `last`. */
export interface Volume extends SlicerSettings {
  id: number;
  first: number;
  last: number;
  /** False for a region that only changes settings, or that is cut away. */
  isPrinted: boolean;
}

export interface SlicerObject extends SlicerSettings {
  volumes: Volume[];
}

/** Bambu Studio and OrcaSlicer, and then PrusaSlicer. Each has a list of objects, and the settings of the print. */
const PROJECTS = [
  ['Metadata/model_settings.config', 'Metadata/project_settings.config'],
  ['Metadata/Slic3r_PE_model.config', 'Metadata/Slic3r_PE.config'],
];

/** Settings have some tens of kilobytes. */
const LONGEST_SETTINGS = 1 << 22;

/** The objects of the root model part, by id. It is empty unless a slicer wrote the file. */
export function* readSlicerProject(archive: Archive, reading: Reading): Work<Map<number, SlicerObject>> {
  const objects = new Map<number, SlicerObject>();
  const [list, settings] = PROJECTS.map((paths) => paths.map((path) => archive.find(path))).find(([own]) => own) ?? [];
  if (!list) return objects;
  const hasSettings = settings && settings.size <= LONGEST_SETTINGS;
  const colors = hasSettings ? filamentColors(new TextDecoder().decode(yield* archive.read(settings))) : [];
  let count = 0;
  const settingsOf =
    (owner: SlicerObject | Volume): Visitor =>
    (name, { key, value = '', id, firstid, lastid, subtype }) => {
      if (name === 'metadata' && key === 'name') owner.name = value;
      // Extruders are counted from 1, and 0 leaves a volume with its object's.
      else if (name === 'metadata' && key === 'extruder') owner.color = colors[Number(value) - 1] ?? owner.color;
      else if (name === 'metadata' && key === 'volume_type' && 'isPrinted' in owner) classify(owner, value, reading);
      else if ((name === 'part' || name === 'volume') && 'volumes' in owner) {
        const volume = { id: Number(id), first: Number(firstid), last: Number(lastid), isPrinted: true };
        reading.limit('nodes', ++count, 'volumes');
        owner.volumes.push(volume);
        if (subtype) classify(volume, subtype, reading);
        return settingsOf(volume);
      }
    };
  yield* new XmlPart(archive, list, reading).walk(() => (name, { id }) => {
    if (name !== 'object') return;
    const object = { color: colors[0], volumes: [] };
    reading.limit('nodes', objects.set(Number(id), object).size, 'objects');
    return settingsOf(object);
  });
  return objects;
}

function classify(volume: Volume, type: string, reading: Reading): void {
  volume.isPrinted = !/modifier|negative|support/i.test(type);
  if (/negative/i.test(type))
    reading.tally('unsupported', "a slicer's negative volume is hidden, and not cut out of its object");
}

/** From a list in JSON, or from PrusaSlicer's `; key = a;b`, where an extruder's colour wins over its filament's. */
function filamentColors(text: string): (number | undefined)[] {
  const lists = [
    /"filament_colour"\s*:\s*\[([^\]]{0,4000})/,
    /^; filament_colour = (.*)/m,
    /^; extruder_colour = (.*)/m,
  ];
  const colors: (number | undefined)[] = [];
  for (const list of lists) {
    for (const [i, entry] of (list.exec(text)?.[1].split(/[,;]/) ?? []).entries()) {
      const digits = /#([\da-f]{6})/i.exec(entry)?.[1];
      if (digits) colors[i] = Number.parseInt(`${digits}ff`, 16);
    }
  }
  return colors;
}
