import { v as withCommas } from "./paths.js";
// src/limits.ts
const MIB = 1048576;
const LIMITS = {
	seriesBytes: {
		most: 64 * MIB,
		unit: "bytes in a series or guards file"
	},
	seriesLines: {
		most: 1e6,
		unit: "lines in a series"
	},
	configBytes: {
		most: MIB,
		unit: "bytes in a config file"
	},
	yamlAliases: {
		most: 100,
		unit: "aliases in a config file"
	},
	yamlNesting: {
		most: 32,
		unit: "levels of nesting in a config file"
	},
	patchBytes: {
		most: 384 * MIB,
		unit: "bytes in a patch, also once decompressed"
	},
	patchHunks: {
		most: 1e6,
		unit: "hunks in a patch"
	},
	queueBytes: {
		most: 1024 * MIB,
		unit: "bytes in all patches together"
	},
	fileBytes: {
		most: 384 * MIB,
		unit: "bytes in a patched file"
	},
	hunkNumber: {
		most: 1e9,
		unit: "for a number in a hunk header"
	},
	guards: {
		most: 1e4,
		unit: "different guards in a queue"
	},
	guardsOnLine: {
		most: 1e3,
		unit: "guards on one patch"
	},
	solverSteps: {
		most: 5e7,
		unit: "steps to decide one question about the constraints"
	}
};
function pastLimit(limit) {
	const { most, unit } = LIMITS[limit];
	return `past the limit of ${withCommas(most)} ${unit}`;
}
export { pastLimit as n, LIMITS as t };
