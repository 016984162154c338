// src/guards/random.ts
function seededRandom(seed) {
	let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
	return () => {
		state ^= state << 13;
		state ^= state >>> 17;
		state ^= state << 5;
		return (state >>> 0) / 2 ** 32;
	};
}
// src/gate/report.ts
const FATES = [
	"untried",
	"applies",
	"drifted",
	"merged",
	"partly-merged",
	"blocked",
	"conflicts",
	"broken"
];
function isClash({ rule, because, selection }) {
	return (rule === "does-not-apply" || rule === "already-applied") && Boolean(because?.length) && selection !== void 0 && selection.length > 1;
}
export { isClash as n, seededRandom as r, FATES as t };
