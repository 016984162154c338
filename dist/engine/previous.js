import { a as remembered } from "./collections.js";
import { t as Follower } from "./follower.js";
// src/proof/follow/previous.ts
function previousOf(opened, { queue, space, fuzz }) {
	const followers = new WeakMap();
	const followerInto = (source) => remembered(followers, source, () => new Follower(queue, opened.source, {
		source,
		space,
		fuzz
	}));
	return {
		...opened,
		followerInto,
		follow: (patch, { source }) => followerInto(source).follow(patch)
	};
}
export { previousOf };
