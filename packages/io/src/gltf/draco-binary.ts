// Fetched when the first file with Draco is read. Every build holds these bytes, so nothing else has to be served.
export { default as wasm } from 'draco3d/draco_decoder.wasm' with { type: 'bytes' };
