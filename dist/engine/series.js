import { n as composed } from "./encoding.js";
import { o as tidyPath } from "./paths.js";
// src/series/series.ts
const PATCH_EXTENSION = /\.(patch|diff)(\.(gz|bz2|xz|zst))?$/i;
function patchName(written) {
	return tidyPath(composed(written).replaceAll("\\", "/").replaceAll("\xA0", " "));
}
export { patchName as n, PATCH_EXTENSION as t };
