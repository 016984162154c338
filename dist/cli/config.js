"use strict";
// src/settings/config.ts
function sourceUnder(sources, guards) {
	return sources.find(({ guard }) => guards.includes(guard));
}
const NO_CONFIG = {
	settings: {},
	parked: new Set(),
	sources: [],
	constraints: [],
	selections: [],
	rules: new Map()
};
Object.defineProperty(exports, "NO_CONFIG", {
	enumerable: true,
	get: function() {
		return NO_CONFIG;
	}
});
Object.defineProperty(exports, "sourceUnder", {
	enumerable: true,
	get: function() {
		return sourceUnder;
	}
});
