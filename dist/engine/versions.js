import { u as byText } from "./paths.js";
// src/text/versions.ts
const MOST_DIGITS = 30;
function highestRelease(pattern, tags) {
	const literals = pattern.split("*").map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
	const matcher = (separator) => {
		const version = String.raw`v?(?:${separator}?\d+(?:${separator}\d+)*)?(?:[a-z]|[._-]?[pP]\d+)?(?:\+[\w.]+)?`;
		return new RegExp(`^${literals.join(version)}$`);
	};
	const [withDots, withoutDots] = [matcher("[._]"), matcher("[_-]")];
	return tags.filter((tag) => (tag.includes(".") ? withDots : withoutDots).test(tag)).sort(compareVersions).at(-1);
}
function compareVersions(a, b) {
	const partsOf = (tag) => tag.replace(/^v(?=\d)/i, "").match(/\d+|[a-z]+|\+/gi) ?? [];
	const rank = (part = "") => /^\d/.test(part) ? `~${part.padStart(MOST_DIGITS, "0")}` : part;
	const [first, second] = [partsOf(a), partsOf(b)];
	for (let at = 0; at < Math.max(first.length, second.length); at++) {
		const order = byText(rank(first[at]), rank(second[at]));
		if (order !== 0) return order;
	}
	return byText(a, b);
}
export { highestRelease as n, compareVersions as t };
