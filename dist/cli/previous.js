"use strict";
const require_collections = require("./collections.js");
const require_follower = require("./follower.js");
// src/proof/follow/previous.ts
function previousOf(opened, { queue, space, fuzz }) {
	const followers = new WeakMap();
	const followerInto = (source) => require_collections.remembered(followers, source, () => new require_follower.Follower(queue, opened.source, {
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
exports.previousOf = previousOf;
