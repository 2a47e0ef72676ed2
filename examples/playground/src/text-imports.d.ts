declare module '*?raw' {
  const text: string;
  export default text;
}

/** See scripts/build-playground.mjs. */
declare module '*?script' {
  const text: string;
  export default text;
}
