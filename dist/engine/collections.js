// src/collections.ts
function remembered(map, key, make) {
	let value = map.get(key);
	if (value === void 0 && !map.has(key)) map.set(key, value = make(key));
	return value;
}
function addTo(map, key, value) {
	const list = map.get(key);
	if (list) list.push(value);
	else map.set(key, [value]);
}
function firstAtLeast(ascending, value) {
	let low = 0;
	let high = ascending.length;
	while (low < high) {
		const middle = low + high >> 1;
		if (ascending[middle] < value) low = middle + 1;
		else high = middle;
	}
	return low;
}
function longestIncreasingRun(values) {
	const lastValues = [];
	const lastIndexes = [];
	const previous = values.map((value, at) => {
		const length = firstAtLeast(lastValues, value);
		lastValues[length] = value;
		lastIndexes[length] = at;
		return lastIndexes[length - 1];
	});
	const run = [];
	for (let at = lastIndexes.at(-1); at !== void 0; at = previous[at]) run.push(at);
	return run.reverse();
}
var DisjointSets = class {
	parents = new Map();
	leaderOf(item) {
		let leader = item;
		for (let up = this.parents.get(leader); up !== void 0; up = this.parents.get(leader)) leader = up;
		for (let at = item; at !== leader;) {
			const up = this.parents.get(at);
			this.parents.set(at, leader);
			at = up;
		}
		return leader;
	}
	join(a, b) {
		const [first, second] = [this.leaderOf(a), this.leaderOf(b)];
		if (first !== second) this.parents.set(second, first);
	}
};
export { remembered as a, longestIncreasingRun as i, addTo as n, firstAtLeast as r, DisjointSets as t };
