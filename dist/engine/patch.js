// src/patch/patch.ts
const REGULAR = 33188;
const EXECUTABLE = 33261;
const LINK = 40960;
export { LINK as n, REGULAR as r, EXECUTABLE as t };
