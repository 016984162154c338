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
export { sourceUnder as n, NO_CONFIG as t };
